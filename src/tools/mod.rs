//! The pipe tools, each a sheet written from the inputs in an address, and the handbook's content.

pub(crate) mod calculation;
pub(crate) mod equivalent;
mod equivalent_sheet;
pub(crate) mod handbook;
mod hazen_williams;
mod moody;
pub(crate) mod nomograph;
mod one_pipe;
mod pipe_checks;
mod quantities;
mod rules;
#[cfg(test)]
mod tests;

use crate::text::Message;
use crate::worksheet::View;
use calculation::Calculation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tool {
    Nomograph,
    OnePipe,
    Equivalent,
    Sections,
    DesignFlow,
    Leakage,
}

impl Tool {
    pub const ALL: [Self; 6] =
        [Self::Nomograph, Self::OnePipe, Self::Equivalent, Self::Sections, Self::DesignFlow, Self::Leakage];

    pub fn slug(self) -> &'static str {
        ["nomograph", "pipe", "equivalent", "sections", "design-flow", "leakage"][self as usize]
    }

    pub fn of(view: &View) -> Self {
        Self::ALL.into_iter().find(|tool| view.get("tool") == Some(tool.slug())).unwrap_or(Self::Nomograph)
    }

    /// Its title, and what it is for.
    pub fn introduction(self) -> (Message, Message) {
        match self {
            Self::Nomograph => (msg!("tools-nomograph"), msg!("tools-nomograph-about")),
            Self::OnePipe => (msg!("tools-pipe"), msg!("tools-pipe-about")),
            Self::Equivalent => (msg!("tools-equivalent"), msg!("tools-equivalent-about")),
            Self::Sections => (msg!("tools-sections"), msg!("tools-sections-about")),
            Self::DesignFlow => (msg!("tools-design-flow"), msg!("tools-design-flow-about")),
            Self::Leakage => (msg!("tools-leakage"), msg!("tools-leakage-about")),
        }
    }

    /// The handbook's page on its subject.
    pub fn background(self) -> &'static str {
        match self {
            Self::Nomograph | Self::OnePipe | Self::Equivalent => "friction",
            Self::Sections | Self::DesignFlow => "design-rules",
            Self::Leakage => "maintenance",
        }
    }
}

/// Works the tool that the view names.
pub(crate) fn calculate(view: &View) -> Calculation {
    let mut work = Calculation::new(view);
    match Tool::of(view) {
        Tool::Nomograph => nomograph::write(&mut work),
        Tool::OnePipe => one_pipe::write(&mut work),
        Tool::Equivalent => equivalent_sheet::write(&mut work),
        Tool::Sections => rules::sections(&mut work),
        Tool::DesignFlow => rules::design_flow(&mut work),
        Tool::Leakage => rules::leakage(&mut work),
    }
    work
}
