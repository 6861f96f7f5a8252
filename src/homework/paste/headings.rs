//! What the columns of a student's Hardy Cross table hold, by their headings.

use crate::text::words::{has_any, plain_name};
use crate::worksheet::{Quantity, quantities as q};

/// A column's quantity, and how many passes it is on from the first on its row.
pub(super) type Role = (&'static Quantity, usize);

const NEW: &str = "new qnew corrected adjusted corrige nouveau مصححه مصحح جديده جديد";

/// A flow that does not say that it is the new one is given as Q₀. Its place in the row may tell otherwise.
fn quantity_of(heading: &str) -> Option<&'static Quantity> {
    let squeezed =
        plain_name(heading).to_lowercase().replace([' ', '*', '·', '×', '|', '_', '^', '₀', '0'], "");
    let squeezed = squeezed.replace('∆', "δ");
    let symbol = squeezed.split(['(', '[', '=']).next().unwrap_or_default();
    let is_one_of = |symbols: &str| symbols.split(' ').any(|listed| listed == symbol);
    let after_k = symbol.split_once("kq").or(symbol.split_once("rq"));
    Some(match () {
        () if squeezed.contains("/q") => &q::LOSS_RATIO,
        () if after_k.is_some_and(|(before, power)| !before.is_empty() || power.is_empty()) => &q::LOSS_RATIO,
        () if after_k.is_some() || is_one_of("h hf hl δh dh") => &q::LOSS,
        () if has_any(heading, NEW) && !has_any(heading, "h loss perte فواقد") => &q::CORRECTED_FLOW,
        () if symbol.starts_with('q') => &q::OPENING_FLOW,
        () if symbol.starts_with('δ') && symbol.ends_with(['′', '\'']) => &q::NEIGHBOUR_CORRECTION,
        () if symbol.starts_with('δ') || is_one_of("dq") => &q::CORRECTION,
        () if is_one_of("schart") => &q::CHART_SLOPE,
        () if is_one_of("s s‰ j j‰") || has_any(heading, "slope pente ميل") => &q::SLOPE,
        () if is_one_of("k r") => &q::RESISTANCE,
        () if has_any(heading, "correction delta تصحيح") => &q::CORRECTION,
        () if has_any(heading, "loss headloss perte pertes فواقد فاقد ضياع ضياعات") => {
            &q::LOSS
        }
        () if has_any(heading, "flow discharge debit غزاره تدفق تصريف تصرف") => {
            &q::OPENING_FLOW
        }
        () => return None,
    })
}

/// `None` where the row is no row of headings. Passes may stand side by side.
pub(super) fn roles(row: &[String]) -> Option<Vec<Option<Role>>> {
    let named: Vec<_> = row.iter().map(|heading| quantity_of(heading)).collect();
    named.iter().flatten().nth(1)?;
    named.iter().flatten().find(|&&quantity| quantity != &q::CORRECTION)?;
    let (mut pass, mut seen) = (0, Vec::<&Quantity>::new());
    let role = |(column, quantity): (usize, &Option<&'static Quantity>)| {
        let mut quantity = (*quantity)?;
        let is_worked =
            seen.contains(&&q::OPENING_FLOW) && (seen.contains(&&q::LOSS) || seen.contains(&&q::CORRECTION));
        if [&q::OPENING_FLOW, &q::CORRECTED_FLOW].contains(&quantity) && is_worked {
            let next = named[column + 1..].iter().flatten().next();
            match next.is_some_and(|&next| next != &q::OPENING_FLOW && seen.contains(&next)) {
                true => (pass, seen, quantity) = (pass + 1, Vec::new(), &q::OPENING_FLOW),
                false => quantity = &q::CORRECTED_FLOW,
            }
        }
        // A second Δ is the neighbour's, and a second flow before the losses is the same one in another unit.
        let is_again = seen.contains(&quantity);
        seen.push(quantity);
        (!is_again).then_some((quantity, pass))
    };
    Some(named.iter().enumerate().map(role).collect())
}
