//! No text makes the reader, the solver or the writer panic.

use super::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const WORDS: &str = "0 -1 1 2 0.5 1e-300 1e300 -1e300 1e18 1,5 ٣ NaN A B C R T P1 U V K * \" \"\" ; [ ] é \r \n \0 0:30 PM \
    OPEN CLOSED CV ACTIVE PRV PSV PBV FCV TCV GPV PCV HEAD POWER SPEED PATTERN ABOVE TIME D-W C-M GPM \
    \n[PIPES]\n \n[TANKS]\n \n[CURVES]\n \n[STATUS]\n \n[END]\n";

fn exercise(bytes: &[u8]) {
    let Ok(network) = decode(bytes).and_then(|text| read(&text)) else { return };
    if let Ok(solution) = gradient::solve(&network.model) {
        assert!(solution.heads_m.iter().flatten().chain(&solution.flows_lps).all(|value| value.is_finite()));
        network.remarks(&solution);
    }
    write(&network).unwrap();
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1988),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_bytes_after_a_heading(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        exercise(&bytes);
        exercise(&[b"[JUNCTIONS]\n", &bytes[..]].concat());
    }

    #[test]
    fn a_full_file_with_words_replaced(
        edits in prop::collection::vec((any::<Index>(), select(WORDS.split(' ').collect::<Vec<_>>())), 1..4),
        cut in any::<Index>(),
    ) {
        let text = include_str!("../../../../tests/fixtures/inp/every-feature.inp").replace('\n', " \n ");
        let mut words: Vec<_> = text.split(' ').collect();
        for (place, word) in edits {
            *place.get_mut(&mut words) = word;
        }
        let text = words.join(" ");
        exercise(text.as_bytes());
        exercise(&text.as_bytes()[..cut.index(text.len())]);
    }
}
