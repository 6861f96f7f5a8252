//! A drawn `<svg>` as a file of its own.

use crate::ui::browser;
use crate::worksheet::math::escape;
use gloo::file::{Blob, ObjectUrl};
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, XmlSerializer};

/// The styles that a drawing uses. A child inherits each of them.
const STYLES: [&str; 14] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-opacity",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "paint-order",
    "font-family",
    "font-size",
    "font-weight",
    "text-anchor",
    "direction",
];
/// A PNG has this many pixels for each one on the screen, which is enough for print.
const SHARPNESS: u32 = 3;
const LEGEND_LINE: f64 = 20.0;

/// The page is not painted in between, so nothing flickers.
fn in_light_theme<T>(read: impl FnOnce() -> T) -> T {
    let root = document_element();
    let theme = ["data-dark", "data-theme"].map(|name| (name, root.get_attribute(name)));
    theme.iter().for_each(|(name, _)| drop(root.remove_attribute(name)));
    let result = read();
    for (name, value) in theme {
        value.into_iter().for_each(|value| drop(root.set_attribute(name, &value)));
    }
    result
}

/// A `<figure>`'s drawing with its legend under it, on white.
pub(super) fn figure_text(figure: &Element) -> Option<String> {
    let svg = figure.query_selector(".picture svg").ok()??;
    let size = |name| svg.get_attribute(name)?.parse::<f64>().ok();
    let (width, mut height, mut legend) = (size("width")?, size("height")?, String::new());
    for entry in browser::all_within(figure, ".legend li") {
        let colour =
            in_light_theme(|| window().get_computed_style(&entry).ok()??.get_property_value("--tone").ok())?;
        let name = escape(&entry.text_content()?);
        legend += &format!(
            r#"<g transform="translate(12 {height})"><path d="M0 8h18v4H0z" fill="{colour}"/><text x="26" y="14">{name}</text></g>"#
        );
        height += LEGEND_LINE;
    }
    Some(format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12.5"><rect width="{width}" height="{height}" fill="#fff"/>{}{legend}</svg>"##,
        svg_text(&svg)?
    ))
}

/// The drawing in the light theme, needing no style sheet. It must be on the page, though it may be hidden.
pub(crate) fn svg_text(svg: &Element) -> Option<String> {
    let copy = svg.clone_node_with_deep(true).ok()?.dyn_into().ok()?;
    in_light_theme(|| write_styles(svg, &copy, &[]))?;
    browser::all_within(&copy, ".reach").iter().for_each(Element::remove);
    // Office programs ignore `paint-order`, and would paint a label's halo over its letters.
    for text in browser::all_within(&copy, "text[paint-order]") {
        text.before_with_node_1(&text.clone_node_with_deep(true).ok()?).ok()?;
        text.set_attribute("stroke", "none").ok()?;
    }
    copy.set_attribute("style", "background:#fff").ok()?;
    let text = XmlSerializer::new().ok()?.serialize_to_string(&copy).ok()?;
    // XML has no way to write the other control characters, which a name might hold.
    Some(text.replace(|letter: char| letter < ' ' && letter != '\n', " "))
}

fn write_styles(drawn: &Element, copy: &Element, inherited: &[String]) -> Option<()> {
    let computed = window().get_computed_style(drawn).ok()??;
    let values = STYLES.map(|name| plain(computed.get_property_value(name).unwrap_or_default()));
    for (place, (name, value)) in STYLES.iter().zip(&values).enumerate() {
        match inherited.get(place) == Some(value) {
            true => copy.remove_attribute(name).ok()?,
            false => copy.set_attribute(name, value).ok()?,
        }
    }
    if let Some(transform) = copy.get_attribute("style").as_deref().and_then(turn_as_attribute) {
        copy.set_attribute("transform", &transform).ok()?;
    }
    ["style", "data-subject", "data-lit"].iter().for_each(|name| drop(copy.remove_attribute(name)));
    let mut pair = drawn.first_element_child().zip(copy.first_element_child());
    while let Some((drawn, copy)) = pair {
        write_styles(&drawn, &copy, &values)?;
        pair = drawn.next_element_sibling().zip(copy.next_element_sibling());
    }
    Some(())
}

/// Writes a mixed colour, `color(srgb 1 0.5 0)`, in the form that every program reads.
fn plain(value: String) -> String {
    let Some(shares) = value.strip_prefix("color(srgb ") else { return value };
    let byte = |share: &str| format!("{:02x}", (share.parse().unwrap_or(0.0f64) * 255.0).round() as u8);
    format!("#{}", shares.split([' ', ')']).take(3).map(byte).collect::<String>())
}

/// The bytes of a PNG of an SVG.
pub(super) async fn png_bytes(svg: &str) -> Option<Vec<u8>> {
    use base64::Engine;
    let address = ObjectUrl::from(Blob::new_with_options(svg.as_bytes(), Some("image/svg+xml")));
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&address);
    wasm_bindgen_futures::JsFuture::from(image.decode()).await.ok()?;
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    // Phones refuse a canvas much larger than this.
    let scale = (4096 / image.width().max(image.height()).max(1)).clamp(1, SHARPNESS);
    canvas.set_width(image.width() * scale);
    canvas.set_height(image.height() * scale);
    let (width, height) = (canvas.width().into(), canvas.height().into());
    let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    pen.set_fill_style_str("#fff");
    pen.fill_rect(0.0, 0.0, width, height);
    pen.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height).ok()?;
    base64::prelude::BASE64_STANDARD.decode(canvas.to_data_url().ok()?.split_once(',')?.1).ok()
}

/// An arrow is turned by its style, so that it can be animated. Other programs need the attribute.
fn turn_as_attribute(style: &str) -> Option<String> {
    let (centre, turn) = style.strip_prefix("transform-origin:")?.split_once(";transform:")?;
    let (centre, turn) = (centre.replace("px", ""), turn.replace("deg", ""));
    let (x, y) = centre.split_once(' ')?;
    let back = |pixels: &str| pixels.strip_prefix('-').map_or_else(|| format!("-{pixels}"), str::to_owned);
    Some(format!("translate({x} {y}) {turn} translate({} {})", back(x), back(y)))
}
