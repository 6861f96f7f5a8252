//! One pipe, solved for any one of its loss, flow, diameter, length and roughness.

use super::calculation::{Calculation, Range, to_figures};
use super::quantities::{self as t, COEFFICIENTS, DIAMETERS, FLOWS, LENGTHS};
use super::{hazen_williams as hw, moody, pipe_checks};
use crate::hydraulics::darcy::{
    LAMINAR_BELOW, LAMINAR_CONSTANT, TURBULENT_ABOVE, colebrook_factor, colebrook_step,
};
use crate::hydraulics::friction::{self, GRAVITY, darcy_slope};
use crate::hydraulics::real::Real;
use crate::hydraulics::si;
use crate::units::Dimension;
use crate::units::Unit;
use crate::worksheet::block::{Block, Choice, Control, Effect, Tone};
use crate::worksheet::{CellId, Expr, Item, Place, Quantity, quantities as q};

/// Of water at 20 °C, in m²/s.
const VISCOSITY: f64 = 1e-6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Law {
    HazenWilliams,
    Colebrook,
    GivenFactor,
}

#[derive(Clone, Copy, PartialEq)]
enum Unknown {
    Loss,
    Flow,
    Diameter,
    Length,
    Coefficient,
}

/// A name in the view, its quantity, its value on first opening and what may be typed for it.
type Variable = (&'static str, &'static Quantity, f64, Range);

/// In the order of `Unknown`.
fn variables(law: Law) -> [Variable; 5] {
    [
        ("loss", &q::PIPE_LOSS, 2.96, (0.0001, 100_000.0)),
        ("flow", &q::FLOW, 250.0, FLOWS),
        ("diameter", &t::DIAMETER, 500.0, DIAMETERS),
        ("length", &q::LENGTH, 1000.0, LENGTHS),
        match law {
            Law::HazenWilliams => ("coefficient", &q::HAZEN_WILLIAMS_C, 130.0, COEFFICIENTS),
            Law::Colebrook => ("roughness", &q::ROUGHNESS, 0.26, (0.0, 50.0)),
            Law::GivenFactor => ("factor", &q::FRICTION_FACTOR, 0.02, (0.001, 10.0)),
        },
    ]
}

/// The cells of a solved pipe.
#[derive(Clone, Copy)]
pub(super) struct Pipe {
    pub law: Law,
    pub loss: CellId,
    pub flow: CellId,
    pub diameter: CellId,
    pub length: CellId,
    pub slope: CellId,
    pub velocity: CellId,
    pub reynolds: CellId,
    /// C, or Darcy's f.
    pub coefficient: CellId,
}

pub(super) fn write(work: &mut Calculation) {
    let laws = [
        ("hazen-williams", msg!("tools-hazen-williams")),
        ("colebrook", msg!("tools-colebrook")),
        ("darcy", msg!("tools-given-factor")),
    ];
    let (chosen, law_choice) = work.choose("law", msg!("tools-law"), &laws);
    let law = [Law::HazenWilliams, Law::Colebrook, Law::GivenFactor][chosen];
    let variables = variables(law);
    let names = ["loss", "flow", "diameter", "length", "roughness"];
    let unknowns = [0, 1, 2, 3, 4].map(|place| (names[place], variables[place].1.label()));
    let (chosen, mut unknown_choice) = work.choose("find", msg!("tools-find"), &unknowns);
    let unknown =
        [Unknown::Loss, Unknown::Flow, Unknown::Diameter, Unknown::Length, Unknown::Coefficient][chosen];

    let mut given = [None; 5];
    for (place, &(name, quantity, usual, range)) in variables.iter().enumerate() {
        given[place] = (place != chosen).then(|| work.input(name, quantity, usual, range));
    }
    let mut fields: Vec<CellId> = given.into_iter().flatten().collect();
    let viscosity = if law == Law::Colebrook {
        fields.push(work.input("viscosity", &q::VISCOSITY, VISCOSITY, (1e-7, 0.01)));
        fields[4]
    } else {
        work.sheet.whole().given(&q::VISCOSITY, VISCOSITY)
    };

    let mut solver = Solver { work, law, given, viscosity };
    let (pipe, answer) = solver.solve(unknown);
    let steps = (viscosity.0 + 1..work.sheet.cells.len()).map(CellId);
    let steps = steps.filter(|&cell| work.sheet[cell].place.is_whole()).collect();

    // The answer becomes an input when another unknown is chosen, so the pipe stays the same pipe.
    let (name, _, _, (least, most)) = variables[chosen];
    let kept =
        answer.map(|cell| to_figures(work.value(cell), 5)).filter(|value| (least..=most).contains(value));
    for (_, effect) in &mut unknown_choice.options {
        if let (Effect::Show(names), Some(value)) = (effect, kept) {
            names.push((name, value.to_string()));
        }
    }
    let choices = [law_choice, unknown_choice, exercises(work, law, unknown, given)];
    work.sheet.add(Block::Controls(choices.map(Control::Choice).to_vec()));
    work.add_fields(&fields);
    work.sheet.add(Block::Results(answer.into_iter().chain([pipe.velocity, pipe.slope]).collect()));
    if answer.is_none() {
        work.sheet.add_notice(Tone::Bad, msg!("tools-no-roughness"));
    }
    pipe_checks::warn(work, &pipe);
    work.sheet.add(Block::Heading(msg!("tools-working")));
    work.sheet.add(Block::Steps(steps));
    if law == Law::HazenWilliams {
        pipe_checks::compare_forms(work, &pipe);
        pipe_checks::list_materials(work, &pipe);
    } else {
        let relative =
            work.sheet.find(&t::RELATIVE_ROUGHNESS, &Place::default()).map(|cell| work.value(cell));
        work.sheet
            .set_figure(moody::figure((work.value(pipe.reynolds), work.value(pipe.coefficient)), relative));
    }
}

/// The course's three exercises, as flow, diameter, length and C.
fn exercises(work: &Calculation, law: Law, unknown: Unknown, given: [Option<CellId>; 5]) -> Choice {
    let all = [[250.0, 500.0, 1000.0, 130.0], [33.333, 200.0, 1500.0, 100.0], [450.0, 200.0, 3000.0, 130.0]];
    let mut choice = Choice { label: msg!("tools-exercise"), options: Vec::new(), selected: None };
    for (place, values) in all.into_iter().enumerate() {
        let mut names = vec![("law", String::new()), ("find", String::new())];
        let mut is_current = law == Law::HazenWilliams && unknown == Unknown::Loss;
        for (offset, value) in values.into_iter().enumerate() {
            names.push((variables(Law::HazenWilliams)[offset + 1].0, value.to_string()));
            is_current &= given[offset + 1].is_some_and(|cell| work.value(cell) == value);
        }
        let title = msg!(
            "tools-exercise-is",
            length = values[2],
            diameter = values[1],
            flow = values[0],
            length_unit = Dimension::Length,
            bore_unit = Dimension::Bore,
            flow_unit = Dimension::Flow
        );
        choice.options.push((title.into(), Effect::Show(names)));
        choice.selected = choice.selected.or(is_current.then_some(place));
    }
    choice
}

struct Solver<'a> {
    work: &'a mut Calculation,
    law: Law,
    given: [Option<CellId>; 5],
    viscosity: CellId,
}

impl Solver<'_> {
    /// The pipe and the answer. There is none where no roughness would give the loss.
    fn solve(&mut self, unknown: Unknown) -> (Pipe, Option<CellId>) {
        let (law, [loss, flow, diameter, length, roughness]) = (self.law, self.given);
        let slope =
            loss.zip(length).map(|(loss, length)| self.work.derive(&q::SLOPE, si::to_slope(loss / length)));
        let (flow, diameter) = match (flow, diameter, slope.zip(roughness)) {
            (None, Some(diameter), Some((slope, roughness))) => {
                (self.flow(diameter, slope, roughness), diameter)
            }
            (Some(flow), None, Some((slope, roughness))) => (flow, self.diameter(flow, slope, roughness)),
            _ => flow.zip(diameter).expect("there is one unknown"),
        };
        let velocity = self.work.derive(&q::VELOCITY, friction::velocity(flow.expr(), diameter.expr()));
        let reynolds = friction::reynolds(velocity.expr(), diameter.expr(), self.viscosity.expr());
        let reynolds = self.work.derive(&q::REYNOLDS, reynolds);
        let coefficient = match (roughness, slope) {
            (Some(roughness), _) if law == Law::Colebrook => self.colebrook(reynolds, roughness / diameter),
            (None, Some(slope)) if law == Law::HazenWilliams => self
                .work
                .derive(&q::HAZEN_WILLIAMS_C, hw::coefficient(flow.expr(), diameter.expr(), slope.expr())),
            (None, Some(slope)) => self.work.derive(
                &q::FRICTION_FACTOR,
                n(2.0) * GRAVITY * si::bore(diameter.expr()) * si::slope(slope.expr())
                    / velocity.expr().pow(2.0),
            ),
            _ => roughness.expect("there is one unknown"),
        };
        let slope = slope.unwrap_or_else(|| {
            let formula = match law {
                Law::HazenWilliams => hw::slope(flow.expr(), diameter.expr(), coefficient.expr()),
                _ => si::to_slope(friction::minor_loss(
                    coefficient / si::bore(diameter.expr()),
                    velocity.expr(),
                )),
            };
            self.work.derive(&q::SLOPE, formula)
        });
        let (loss, length) = match (loss, length) {
            (None, Some(length)) => {
                (self.work.derive(&q::PIPE_LOSS, friction::loss_over(length.expr(), slope.expr())), length)
            }
            (Some(loss), None) => {
                (loss, self.work.derive(&q::LENGTH, (loss / slope).convert(Unit::Kilometres, Unit::Metres)))
            }
            _ => loss.zip(length).expect("there is one unknown"),
        };
        let pipe = Pipe { law, loss, flow, diameter, length, slope, velocity, reynolds, coefficient };
        let answer = match unknown {
            Unknown::Coefficient if law == Law::Colebrook => self.roughness(&pipe),
            _ => Some([loss, flow, diameter, length, coefficient][unknown as usize]),
        };
        (pipe, answer)
    }

    fn flow(&mut self, diameter: CellId, slope: CellId, roughness: CellId) -> CellId {
        let formula = if self.law == Law::HazenWilliams {
            hw::flow(diameter.expr(), slope.expr(), roughness.expr())
        } else {
            let bore = self.work.value(diameter);
            let factor = self.factor_for(slope, roughness, &|trial| (trial, bore));
            let drive =
                Expr::Pi.pow(2.0) * GRAVITY * si::bore(diameter.expr()).pow(5.0) * si::slope(slope.expr());
            si::to_flow((drive / (n(8.0) * factor)).sqrt())
        };
        self.work.derive(&q::FLOW, formula)
    }

    fn diameter(&mut self, flow: CellId, slope: CellId, roughness: CellId) -> CellId {
        let formula = if self.law == Law::HazenWilliams {
            hw::diameter(flow.expr(), slope.expr(), roughness.expr())
        } else {
            let rate = self.work.value(flow);
            let factor = self.factor_for(slope, roughness, &|trial| (rate, 1.0 / trial));
            let fifth_power = n(8.0) * factor * si::flow(flow.expr()).pow(2.0)
                / (Expr::Pi.pow(2.0) * GRAVITY * si::slope(slope.expr()));
            si::to_bore(fifth_power.pow(n(1.0) / 5.0))
        };
        self.work.derive(&t::DIAMETER, formula)
    }

    /// Darcy's f where it depends on the unknown. `pipe` gives a flow and a diameter whose slope
    /// grows with the trial value, so halving the interval finds them.
    fn factor_for(&mut self, slope: CellId, roughness: CellId, pipe: &dyn Fn(f64) -> (f64, f64)) -> CellId {
        if self.law == Law::GivenFactor {
            return roughness;
        }
        let [slope, roughness, viscosity] =
            [slope, roughness, self.viscosity].map(|cell| self.work.value(cell));
        let (mut low, mut high, mut factor) = (1e-30f64, 1e30, 0.0);
        for _ in 0..64 {
            let trial = (low * high).sqrt();
            let (flow, diameter) = pipe(trial);
            let reynolds = friction::reynolds(friction::velocity(flow, diameter), diameter, viscosity);
            factor = colebrook_factor(reynolds, roughness / diameter);
            if darcy_slope(flow, diameter, factor) < slope { low = trial } else { high = trial }
        }
        self.work.sheet.at(&aside("trial")).found(&q::FRICTION_FACTOR, factor, msg!("tools-factor-by-trial"))
    }

    fn colebrook(&mut self, reynolds: CellId, relative: Expr) -> CellId {
        let relative = self.work.derive(&t::RELATIVE_ROUGHNESS, relative);
        let (number, ratio) = (self.work.value(reynolds), self.work.value(relative));
        let (sheet, factor) = (&mut self.work.sheet, colebrook_factor(number, ratio));
        let formula = match number {
            ..=LAMINAR_BELOW => n(LAMINAR_CONSTANT) / reynolds,
            ..TURBULENT_ABOVE => {
                return sheet.whole().found(&q::FRICTION_FACTOR, factor, msg!("friction-not-turbulent"));
            }
            _ => {
                let solved = sheet.at(&aside("solved")).found(
                    &q::FRICTION_FACTOR,
                    factor,
                    msg!("friction-by-iteration"),
                );
                // The iteration takes no roughness to be larger than the bore.
                let relative = if ratio > 1.0 { n(1.0) } else { relative.expr() };
                colebrook_step(solved.expr(), reynolds.expr(), relative)
            }
        };
        self.work.derive(&q::FRICTION_FACTOR, formula)
    }

    /// Colebrook's equation solved for ε.
    fn roughness(&mut self, pipe: &Pipe) -> Option<CellId> {
        let root = || pipe.coefficient.expr().sqrt();
        let formula =
            n(3.7) * (n(10.0).pow(n(-1.0) / (n(2.0) * root())) - n(2.51) / (pipe.reynolds * root()));
        let ratio = formula.evaluate(&|cell| self.work.value(cell));
        (ratio >= 0.0 && self.work.value(pipe.reynolds) >= TURBULENT_ABOVE).then(|| {
            let relative = self.work.derive(&t::RELATIVE_ROUGHNESS, formula);
            self.work.derive(&q::ROUGHNESS, relative * pipe.diameter)
        })
    }
}

/// For a cell that the working reaches only through another.
fn aside(name: &'static str) -> Place {
    Place { item: Item::Fixed(name), ..Place::default() }
}

fn n(value: f64) -> Expr {
    Expr::Number(value)
}
