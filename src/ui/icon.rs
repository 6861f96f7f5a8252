//! Line icons on a 24-unit square.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Icon(pub &'static str);

impl Icon {
    pub const BACK: Self = Self("M15 5l-7 7 7 7");
    pub const ON: Self = Self("M9 5l7 7-7 7");
    pub const FAR_BACK: Self = Self("M12 5l-7 7 7 7M19 5l-7 7 7 7");
    pub const FAR_ON: Self = Self("M5 5l7 7-7 7M12 5l7 7-7 7");
    pub const FIRST: Self = Self("M6 5v14M18 5l-7 7 7 7");
    pub const LAST: Self = Self("M18 5v14M6 5l7 7-7 7");
    pub const PLAY: Self = Self("M8 5l11 7-11 7z");
    pub const PAUSE: Self = Self("M8 5v14M16 5v14");
    pub const CLOSE: Self = Self("M6 6l12 12M18 6L6 18");
    pub const MENU: Self = Self("M4 7h16M4 12h16M4 17h16");
    pub const LIST: Self = Self("M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1");
    pub const TABLE: Self = Self("M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14");
    pub const STAIRS: Self = Self("M3 20h5v-5h5v-5h5V5h3");
    pub const PLUS: Self = Self("M12 5v14M5 12h14");
    pub const MINUS: Self = Self("M5 12h14");
    pub const RESET: Self = Self("M4 5v5h5M4.6 10A8 8 0 1 1 5 15.5");
    pub const PROJECTOR: Self = Self("M3 4h18M5 4v11h14V4M12 15v3M8 21l4-3 4 3");
    pub const SHARE: Self = Self("M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z");
    pub const PENCIL: Self = Self("M4 20l1-4L16 5l3 3L8 19zM14 7l3 3");
    pub const DOWNLOAD: Self = Self("M12 4v11M7 11l5 5 5-5M5 20h14");
    pub const NETWORK: Self = Self(
        "M7 5h10M7 19h10M5 7v10M19 7v10M6.5 17.5l11-11M3 5a2 2 0 1 0 4 0 2 2 0 1 0-4 0M17 5a2 2 0 1 0 4 0 2 2 0 1 0-4 0M3 19a2 2 0 1 0 4 0 2 2 0 1 0-4 0M17 19a2 2 0 1 0 4 0 2 2 0 1 0-4 0",
    );
    pub const TANK: Self = Self("M6 5l6-2 6 2v7H6zM6 8h12M8 12l-1.5 9M16 12l1.5 9M12 12v9M4 21h16");
    pub const TOWN: Self = Self("M2 20h20M4 20v-8l4-3 4 3v8M12 20V5h8v15M15 9h2M15 13h2M7 20v-4h2v4");
    pub const MAP: Self = Self("M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14");
    pub const CHECK: Self = Self("M4 4h16v16H4zM8 12l3 3 5-6");
    pub const RULER: Self = Self("M5 4v16M12 4v16M19 4v16M2 16L22 8");
    pub const UNITS: Self = Self("M3 8h18v8H3zM7 8v4M11 8v2.5M15 8v4M18.5 8v2.5");
    pub const BOOK: Self = Self("M12 6c-2-2-6-2-9-1v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1zM12 6v14");

    pub fn html(self) -> Html {
        self.with_class("icon")
    }

    /// Points the other way in Arabic.
    pub fn mirrored(self) -> Html {
        self.with_class("icon mirrored")
    }

    fn with_class(self, class: &'static str) -> Html {
        html! { <svg {class} viewBox="0 0 24 24" aria-hidden="true"><path d={self.0} /></svg> }
    }
}
