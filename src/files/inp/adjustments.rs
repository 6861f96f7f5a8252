//! What can be changed about a link after its own row is read, and the controls that change it.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Action {
    Open,
    Close,
    /// A pump's speed or a valve's setting, in the file's units.
    Set(f64),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ValveType {
    Reducing,
    Sustaining,
    Breaking,
    FlowControl,
    Throttle,
    GeneralPurpose,
    Positional,
}

/// What the file says of a pump or a valve beyond its present state.
pub(super) struct Adjustable {
    pub link: usize,
    pub kind: Kind,
}

pub(super) enum Kind {
    /// `power_kw` is at full speed.
    Pump { power_kw: f64, pattern_speed: Option<f64> },
    /// `opening` gives a positional valve's capacity from its position, both as shares of 1.
    Valve { kind: ValveType, opening: Vec<(f64, f64)> },
}

#[derive(Clone, Copy)]
pub(super) struct Control {
    pub link: usize,
    pub action: Action,
    /// `None` for a control that is known to act.
    pub pressure: Option<Threshold>,
}

#[derive(Clone, Copy)]
pub(super) struct Threshold {
    pub node: usize,
    pub head_m: f64,
    pub above: bool,
}

impl Threshold {
    pub fn is_met(self, head: f64, margin: f64) -> bool {
        if self.above { head >= self.head_m - margin } else { head <= self.head_m + margin }
    }
}
