//! Reads a file a slice at a time, so that a page can show progress between the steps.

use super::draft::Draft;
use super::network::InpNetwork;
use super::options::System;
use super::rows::{Row, shortened};
use super::rules::Clause;
use super::sections::{self, Part, Section};
use crate::files::MOST_BYTES;
use crate::hydraulics::gradient::{Device, NodeKind};
use crate::hydraulics::period;
use crate::text::Message;

const BYTES_PER_STEP: usize = 256 * 1024;
const MOST_SECTIONS: usize = 100_000;
const LONGEST_TITLE: usize = 240;

enum Stage {
    Start,
    Rows,
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Message> {
    if bytes > MOST_BYTES { Err(msg!("inp-too-large", most = MOST_BYTES >> 20)) } else { Ok(()) }
}

pub(crate) struct Reader<'a> {
    text: &'a str,
    reads_map: bool,
    stage: Stage,
    /// What is left to read; the last is next.
    parts: Vec<Part<'a>>,
    row: Row<'a>,
    draft: Draft<'a>,
    ignored_options: Vec<String>,
    ignored_sections: Vec<String>,
    /// The likely cause of any refusal, since its rows are missed.
    misspelt_section: Option<Message>,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            reads_map: true,
            stage: Stage::Start,
            parts: Vec::new(),
            row: Row::default(),
            draft: Draft::new(),
            ignored_options: Vec::new(),
            ignored_sections: Vec::new(),
            misspelt_section: None,
        }
    }

    /// Leaves every node without coordinates.
    pub fn without_map(self) -> Self {
        Self { reads_map: false, ..self }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let left: usize = self.parts.iter().map(|part| part.rows.len()).sum();
        if matches!(self.stage, Stage::Start) {
            0.0
        } else {
            1.0 - left as f64 / self.text.len().max(1) as f64
        }
    }

    pub fn finish(mut self) -> Result<InpNetwork, Message> {
        loop {
            if let Some(network) = self.step()? {
                return Ok(network);
            }
        }
    }

    /// Reads a few more rows. Gives the network once it is whole.
    pub fn step(&mut self) -> Result<Option<InpNetwork>, Message> {
        self.advance().map_err(|cause| self.misspelt_section.take().unwrap_or(cause))
    }

    fn advance(&mut self) -> Result<Option<InpNetwork>, Message> {
        match self.stage {
            Stage::Start => self.find_parts().map(|()| None),
            Stage::Rows if !self.parts.is_empty() => self.read_rows().map(|()| None),
            Stage::Rows => {
                self.conclude()?;
                Ok(Some(std::mem::take(&mut self.draft.network)))
            }
        }
    }

    fn find_parts(&mut self) -> Result<(), Message> {
        // Text from a legacy code page may have tripled in decoding, so this counts characters.
        check_size(self.text.len()).or_else(|_| check_size(self.text.chars().count()))?;
        if !sections::looks_like_inp(self.text) {
            return Err(msg!("inp-not-inp"));
        }
        self.parts = sections::parts(self.text, MOST_SECTIONS).ok_or_else(|| msg!("inp-too-intricate"))?;
        let misspelt = |part: &Part| {
            let cause = msg!(
                "inp-misspelt-section",
                meant = sections::misspelt(self.text, part)?,
                name = shortened(part.name)
            );
            Some(self.at_line(part.rows.start, cause))
        };
        self.misspelt_section = self.parts.iter().find_map(misspelt);
        self.parts.retain(|part| match part.section {
            Section::Irrelevant => false,
            Section::Coordinates => self.reads_map,
            Section::End => sections::looks_like_inp(&self.text[part.rows.clone()]),
            _ => true,
        });
        self.parts.sort_unstable_by_key(|part| std::cmp::Reverse((part.section, part.rows.start)));
        self.stage = Stage::Rows;
        Ok(())
    }

    fn read_rows(&mut self) -> Result<(), Message> {
        let Some(mut part) = self.parts.pop() else { return Ok(()) };
        let stop = part.rows.end.min(part.rows.start + BYTES_PER_STEP);
        while part.rows.start < stop {
            part.rows.start = self.row.load(self.text, part.rows.start);
            if !self.row.fields.is_empty() {
                self.read_row(&mut part).map_err(|cause| self.row_error(cause))?;
            }
        }
        if !part.rows.is_empty() {
            self.parts.push(part);
        }
        Ok(())
    }

    fn read_row(&mut self, part: &mut Part) -> Result<(), Message> {
        let (draft, row) = (&mut self.draft, &self.row);
        match part.section {
            Section::Junctions => return draft.read_junction(row),
            Section::Pipes => return draft.read_pipe(row),
            Section::Times | Section::Patterns | Section::Rules => {
                let outcome = match part.section {
                    Section::Times => draft.options.read_time(row),
                    Section::Patterns => draft.read_pattern(row),
                    _ => draft.read_rule(row),
                };
                let sets_time_zero = part.section == Section::Times
                    && ["DURA", "START", "PATT"].iter().any(|it| row.is(0, it));
                match outcome {
                    Err(cause) if sets_time_zero => return Err(cause),
                    Err(cause) => draft.later_fault = draft.later_fault.take().or(Some((row.start, cause))),
                    Ok(()) => {}
                }
            }
            Section::Curves => draft.read_curve(row)?,
            Section::Sources => draft.read_source(row)?,
            Section::Pumps => draft.read_pump(row)?,
            Section::Valves => draft.read_valve(row)?,
            Section::Demands => draft.read_demand(row)?,
            Section::Emitters => draft.read_emitter(row)?,
            Section::Status => draft.read_status(row)?,
            Section::Controls => draft.read_control(row)?,
            Section::Coordinates => draft.read_coordinates(row),
            Section::Options => {
                if !draft.options.read_option(row)? {
                    draft.repeat(100)?;
                    self.ignored_options.push(shortened(&row.fields.join(" ")));
                }
            }
            // The first row tells all that is wanted of these.
            Section::Title | Section::Ignored | Section::Irrelevant | Section::End => {
                match part.section {
                    Section::Title => {
                        let line = self.text[row.start..sections::line_end(self.text, row.start)].trim();
                        draft.network.title = line.chars().take(LONGEST_TITLE).collect();
                    }
                    Section::End => draft.network.warnings.push(msg!("inp-after-end")),
                    _ => self.ignored_sections.push(format!("[{}]", shortened(part.name))),
                }
                part.rows.start = part.rows.end;
            }
        }
        Ok(())
    }

    /// A no-break space may be part of an id or group a number's digits, so it cannot part fields.
    fn row_error(&self, cause: Message) -> Message {
        let has_no_break = self.row.fields.iter().any(|field| field.contains(['\u{a0}', '\u{202f}']));
        self.at_line(
            self.row.start,
            if has_no_break { msg!("inp-no-break-space", cause = cause) } else { cause },
        )
    }

    fn at_line(&self, offset: usize, cause: Message) -> Message {
        msg!("inp-at-line", line = sections::line_number(self.text, offset).to_string(), cause = cause)
    }

    /// Puts the network into its state at time zero.
    fn start_the_clock(&mut self) -> Result<(), Message> {
        let time_fault = self.draft.later_fault.take().map(|(offset, cause)| self.at_line(offset, cause));
        let is_unfinished = matches!(self.draft.clause, Clause::Name | Clause::If);
        self.draft.share_out_demands();
        let Draft { network, options, .. } = &mut self.draft;
        (network.model.viscosity_m2_s, network.model.pressure_driven) =
            (options.viscosity_m2_s(), options.pressure_driven()?);
        let operation = &mut network.operation;
        operation.times = options.times;
        let unfinished = operation.rules.last().filter(|_| is_unfinished);
        network.time_fault =
            time_fault.or(unfinished.map(|rule| msg!("inp-unfinished-rule", rule = &rule.name)));
        operation.rules.retain(|rule| rule.then.len() + rule.otherwise.len() > 0);
        let first_period = operation.times.period_at(0);
        if let Some(cause) = &network.time_fault
            && operation.patterns.iter().any(|pattern| pattern.factor(first_period).is_nan())
        {
            return Err(cause.clone());
        }
        if operation.has_time() && !period::start(&mut network.model, operation) {
            network.warnings.push(msg!("inp-controls-hunt"));
        }
        self.draft.keep_unusual_powers();
        Ok(())
    }

    fn conclude(&mut self) -> Result<(), Message> {
        match (self.row.commas.decimal.get(), self.row.commas.ambiguous.get()) {
            (None, None) => {}
            (Some((offset, text)), _) => {
                let warning = self.at_line(offset, msg!("inp-decimal-comma", text = shortened(text)));
                self.draft.network.warnings.push(warning);
            }
            (None, Some((offset, text))) => {
                let (decimal, whole) = (text.replace(',', "."), text.replace(',', ""));
                return Err(self.at_line(
                    offset,
                    msg!("inp-ambiguous-comma", text = text, decimal = decimal, whole = whole),
                ));
            }
        }
        if self.draft.network.node_ids.is_empty() {
            return Err(msg!("inp-no-nodes"));
        }
        self.start_the_clock()?;
        let Draft { network, options, controlled_by_reservoirs, .. } = &mut self.draft;
        network.coordinates.resize(network.node_ids.len(), None);
        network.asks_for_quality = options.asks_for_quality;
        let model = &network.model;
        let has_emitters = || {
            model.nodes.iter().any(|node| matches!(node.kind, NodeKind::Junction { emitter: Some(_), .. }))
        };
        let has_power =
            || model.links.iter().any(|link| matches!(link.device, Some(Device::ConstantPowerPump { .. })));
        let (options_left, sections_left) =
            (std::mem::take(&mut self.ignored_options), std::mem::take(&mut self.ignored_sections));
        let warnings = [
            (!options.names_units).then(|| msg!("inp-default-units")),
            (!controlled_by_reservoirs.is_empty())
                .then(|| msg!("inp-reservoir-controls", links = controlled_by_reservoirs.clone())),
            (!options_left.is_empty()).then(|| msg!("inp-ignored-options", options = options_left)),
            (!sections_left.is_empty()).then(|| msg!("inp-ignored-sections", sections = sections_left)),
            (!options.emitters_take_in && has_emitters()).then(|| msg!("inp-emitter-backflow")),
            (options.system == System::Metric && has_power()).then(|| msg!("inp-metric-power")),
        ];
        network.warnings.extend(warnings.into_iter().flatten());
        Ok(())
    }
}
