//! The dead-end branches of a network. Their flows follow from the demands alone, so they stay out of the
//! iterations (Simpson, Elhay and Alexander, 2014).

use crate::edge::Edge;
use crate::law::Law;

/// A pipe with nothing but branches beyond it.
pub(crate) struct Branch {
    pub link: usize,
    pub stem: usize,
    pub tip: usize,
    /// 1 if the link runs from the stem to the tip, and −1 otherwise.
    pub sign: f64,
    pub law: Law,
    pub minor: f64,
}

/// Each comes before the one that it grows from. A node that `must_stay` is the tip of none.
pub(crate) fn find(links: &[Edge], must_stay: &[bool]) -> Vec<Branch> {
    // Of the links that a node has left: how many, and their numbers xor-ed, which names a last one.
    let mut left = vec![(0_u32, 0_usize); must_stay.len()];
    for (index, link) in links.iter().enumerate() {
        for end in [link.from, link.to] {
            left[end] = (left[end].0 + 1, left[end].1 ^ index);
        }
    }
    let mut branches = Vec::new();
    for mut tip in 0..must_stay.len() {
        while let (1, index) = left[tip]
            && !must_stay[tip]
            && links[index].is_plain()
        {
            let link = &links[index];
            let (stem, sign) = if link.to == tip { (link.from, 1.0) } else { (link.to, -1.0) };
            (left[tip], left[stem]) = ((0, 0), (left[stem].0 - 1, left[stem].1 ^ index));
            branches.push(Branch { link: index, stem, tip, sign, law: link.law.clone(), minor: link.minor });
            tip = stem;
        }
    }
    branches
}
