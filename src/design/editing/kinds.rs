//! What a node or a link can be, and how one kind becomes another.

use super::USUAL_DIAMETER_MM;
use crate::design::Design;
use crate::design::project::{Node, Pipe, Project, Source};
use crate::hydraulics::gradient::Device;
use crate::text::Message;

const USUAL_TOWER_M: f64 = 30.0;
/// Its water stands at the node's level.
const RESERVOIR: Source = Source { height_m: Some(0.0), empty_m: None, full_m: None, diameter_m: None };

pub(super) fn node_kinds() -> Vec<Message> {
    vec![msg!("editor-kind-junction"), msg!("editor-kind-tank"), msg!("editor-kind-reservoir")]
}

/// Each kind of link, with the settings that a new one starts from.
pub(super) fn link_kinds() -> Vec<(Message, Option<Device>)> {
    let pump = |curve: &[(f64, f64)]| Some(Device::Pump { curve: curve.to_vec(), speed: 1.0 });
    vec![
        (msg!("editor-kind-pipe"), None),
        (msg!("editor-kind-check-valve"), Some(Device::CheckValve)),
        (msg!("editor-kind-pump"), pump(&[(50.0, 30.0)])),
        (msg!("editor-kind-curve-pump"), pump(&[(0.0, 40.0), (50.0, 30.0), (80.0, 15.0)])),
        (msg!("editor-kind-power-pump"), Some(Device::ConstantPowerPump { power_kw: 15.0 })),
        (msg!("editor-kind-reducing"), Some(Device::PressureReducing { pressure_m: 30.0 })),
        (msg!("editor-kind-sustaining"), Some(Device::PressureSustaining { pressure_m: 20.0 })),
        (msg!("editor-kind-breaking"), Some(Device::PressureBreaking { drop_m: 5.0 })),
        (msg!("editor-kind-flow-control"), Some(Device::FlowControl { flow_lps: 10.0 })),
        (msg!("editor-kind-throttle"), Some(Device::Throttle { loss_coefficient: 10.0 })),
        (msg!("editor-kind-general"), Some(Device::GeneralPurpose { curve: vec![(0.0, 0.0), (50.0, 5.0)] })),
    ]
}

impl Node {
    /// Its place in `node_kinds`.
    pub(super) fn kind(&self) -> usize {
        self.source.map_or(0, |source| if source.is_reservoir() { 2 } else { 1 })
    }
}

impl Pipe {
    /// Its place in `link_kinds`.
    pub(super) fn kind(&self) -> usize {
        let traits = |device: &Option<Device>| {
            let has_one_point = matches!(device, Some(Device::Pump { curve, .. }) if curve.len() == 1);
            (device.as_ref().map(std::mem::discriminant), has_one_point)
        };
        link_kinds().iter().position(|(_, device)| traits(device) == traits(&self.device)).unwrap_or(0)
    }
}

impl Project {
    /// Only a lone tank's height can be designed, so a second source fixes it at what it was.
    pub(super) fn set_node_kind(&mut self, node: usize, kind: usize) {
        let tower = self.network.as_ref().and_then(|network| network.tower_to_design());
        let designed = || Some(Design::new(self.clone()).ok()?.tank_height().ok()?.adopted_m);
        let height_m = Some(designed().filter(|&height| height > 0.0).unwrap_or(USUAL_TOWER_M));
        let Some(network) = self.network.as_mut().filter(|network| node < network.nodes.len()) else {
            return;
        };
        let is_lone = network.sources().iter().all(|&other| other == node);
        if let Some(source) =
            tower.filter(|_| kind > 0).and_then(|tower| network.nodes[tower].source.as_mut())
        {
            source.height_m = height_m;
        }
        let node = &mut network.nodes[node];
        node.source = match kind {
            0 => None,
            1 => Some(Source { height_m: height_m.filter(|_| !is_lone), ..Source::default() }),
            _ => Some(RESERVOIR),
        };
        if node.source.is_some() {
            (node.demand_lps, node.emitter) = (0.0, None);
            if let Some(demand) = &mut self.demand {
                demand.zones.retain(|zone| zone.node.as_ref() != Some(&node.id));
            }
        }
    }

    /// A pump or a control valve has no length. A pipe gets one back from the drawing.
    pub(super) fn set_link_kind(&mut self, pipe: usize, kind: usize) {
        let Some(network) = &mut self.network else { return };
        let Some((old, (_, device))) = network.pipes.get(pipe).zip(link_kinds().into_iter().nth(kind)) else {
            return;
        };
        let length_m = if old.is_pipe() { old.length_m } else { network.drawn_length(&old.from, &old.to) };
        let pipe = &mut network.pipes[pipe];
        pipe.device = device;
        pipe.length_m = if pipe.is_pipe() { length_m } else { 0.0 };
        if pipe.diameter_mm <= 0.0 {
            pipe.diameter_mm = USUAL_DIAMETER_MM;
        }
    }
}
