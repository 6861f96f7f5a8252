//! A curve given by its points.

/// Straight lines between points of (flow, head loss), continued past both ends.
#[derive(Clone, Debug)]
pub struct Polyline(Vec<(f64, f64)>);

impl Polyline {
    pub fn new(points: Vec<(f64, f64)>) -> Option<Self> {
        let finite = points.iter().all(|(flow, loss)| flow.is_finite() && loss.is_finite());
        let ordered = points.windows(2).all(|pair| pair[0].0 < pair[1].0);
        (points.len() >= 2 && finite && ordered).then_some(Self(points))
    }

    /// The loss and its slope.
    pub fn at(&self, flow: f64) -> (f64, f64) {
        let end = self.0.partition_point(|point| point.0 < flow).clamp(1, self.0.len() - 1);
        let ((flow_0, loss_0), (flow_1, loss_1)) = (self.0[end - 1], self.0[end]);
        let slope = (loss_1 - loss_0) / (flow_1 - flow_0);
        (loss_0 + slope * (flow - flow_0), slope)
    }
}
