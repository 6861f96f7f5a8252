//! One pipe that loses the same head at the same flow as several. All are equally rough; lengths
//! are in m and diameters in mm.

use crate::hydraulics::real::{Real, n};

crate::quantities! {
    EQUIVALENT_LENGTH: "q-equivalent-length", "L_e", Length, 0;
    EQUIVALENT_DIAMETER: "q-equivalent-diameter", "D_e", Bore, 0;
    LARGE_DIAMETER: "q-large-diameter", "D", Bore, 0;
    SMALL_DIAMETER: "q-small-diameter", "d", Bore, 0;
    SMALL_PIPES: "q-small-pipes", "N", Number, 2;
}

/// The powers in a friction law of the form h ∝ L·Q^flow / D^diameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Powers {
    pub flow: f64,
    pub diameter: f64,
}

impl Powers {
    /// With one f for all the pipes.
    pub const DARCY: Self = Self { flow: 2.0, diameter: 5.0 };
    pub const HAZEN_WILLIAMS: Self = Self { flow: 1.85, diameter: 4.87 };

    /// The length of a pipe of `new_diameter` that can stand for this one. In series these add up.
    pub fn length_at<T: Real>(self, length: T, diameter: T, new_diameter: T) -> T {
        length * (new_diameter / diameter).pow(self.diameter)
    }

    /// The diameter of one pipe of `length` that replaces these (length, diameter) end to end.
    pub fn series_diameter<T: Real>(self, pipes: &[(T, T)], length: T) -> T {
        let resistance = total(pipes, &|length, diameter| length / diameter.pow(self.diameter));
        (length / resistance).pow(n::<T>(1.0) / self.diameter)
    }

    /// The diameter of one pipe of `length` that replaces these (length, diameter) side by side.
    pub fn parallel_diameter<T: Real>(self, pipes: &[(T, T)], length: T) -> T {
        self.diameter_with(total(pipes, &|own_length, diameter| {
            self.capacity(own_length, diameter, length.clone())
        }))
    }

    /// In proportion to the pipe's flow under a given loss. In parallel these add up.
    pub fn capacity<T: Real>(self, own_length: T, diameter: T, length: T) -> T {
        self.root_of_flow(diameter.pow(self.diameter) * length / own_length)
    }

    pub fn diameter_with<T: Real>(self, capacity: T) -> T {
        capacity.pow(n::<T>(self.flow) / self.diameter)
    }

    /// Undoes the power on the flow.
    pub fn root_of_flow<T: Real>(self, value: T) -> T {
        if self.flow == 2.0 { value.sqrt() } else { value.pow(n::<T>(1.0) / self.flow) }
    }
}

/// How many small pipes carry what one large pipe does, at the same slope and f.
pub(crate) fn small_pipes<T: Real>(large: T, small: T) -> T {
    (large / small).pow(5.0).sqrt()
}

fn total<T: Real>(pipes: &[(T, T)], term: &dyn Fn(T, T) -> T) -> T {
    let terms = pipes.iter().map(|(length, diameter)| term(length.clone(), diameter.clone()));
    terms.reduce(|sum, term| sum + term).unwrap_or_else(|| n(0.0))
}
