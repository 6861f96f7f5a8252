//! Turns any names into ids that EPANET takes: unique, at most 31 bytes, and one word. Its Windows
//! program also splits a row at commas, and takes `a` and `A` for one id.

use crate::files::inp::network::InpNetwork;
use rustc_hash::FxHashMap;

const LONGEST_ID: usize = 31;

/// Only the first `nodes` and `links` are the user's, whose renaming is worth a warning.
pub(in crate::files::inp) fn make_acceptable(network: &mut InpNetwork, nodes: usize, links: usize) {
    let mut renamed = rename(&mut network.node_ids, nodes);
    renamed.append(&mut rename(&mut network.link_ids, links));
    let operation = &mut network.operation;
    let patterns = operation.patterns.iter_mut().map(|pattern| &mut pattern.name);
    for mut names in
        [patterns.collect::<Vec<_>>(), operation.rules.iter_mut().map(|rule| &mut rule.name).collect()]
    {
        let mut ids: Vec<String> = names.iter().map(|name| name.trim_start_matches('~').to_owned()).collect();
        renamed.append(&mut rename(&mut ids, usize::MAX));
        names.iter_mut().zip(ids).for_each(|(name, id)| **name = id);
    }
    network.warn_of(renamed, msg!("inp-saved-renamed"));
}

fn one_word(id: &str) -> String {
    let unsafe_in_id = |c: char| c.is_whitespace() || c.is_control() || matches!(c, ';' | ',' | '"');
    let word = id.replace(unsafe_in_id, "_");
    // A bracket would open a section.
    if word.is_empty() || word.starts_with(['[', '\u{feff}']) { format!("_{word}") } else { word }
}

fn with_suffix(word: &str, suffix: &str) -> String {
    format!("{}{suffix}", &word[..word.floor_char_boundary(LONGEST_ID - suffix.len())])
}

fn rename(ids: &mut [String], own: usize) -> Vec<String> {
    // Ids that are fine as they are come first, so that no made-up id displaces one.
    let mut owners = FxHashMap::default();
    for (index, id) in ids.iter().enumerate() {
        if id.len() <= LONGEST_ID && one_word(id) == *id {
            owners.entry(id.to_uppercase()).or_insert(index);
        }
    }
    let (mut renamed, mut serial) = (Vec::new(), 1);
    for (index, id) in ids.iter_mut().enumerate() {
        if owners.get(&id.to_uppercase()) == Some(&index) {
            continue;
        }
        let word = one_word(id);
        let mut new = with_suffix(&word, "");
        while owners.contains_key(&new.to_uppercase()) {
            serial += 1;
            new = with_suffix(&word, &format!("~{serial}"));
        }
        owners.insert(new.to_uppercase(), index);
        if index < own {
            renamed.push(format!("{id} → {new}"));
        }
        *id = new;
    }
    renamed
}
