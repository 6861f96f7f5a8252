//! Published examples with given K, and the hard cases.

use super::Order;
use super::script::{Answer, Member, Pipe, Problem};
use crate::design::tests::assert_rounds_to;

/// Pipes are `id from to k flow`; loops are signed ids.
fn problem(pipes: &str, loops: Option<&str>, order: Order) -> Problem {
    let pipe = |row: &str| {
        let words: Vec<&str> = row.split_whitespace().collect();
        Pipe {
            id: words[0].into(),
            from: words[1].into(),
            to: words[2].into(),
            k: words[3].parse().unwrap(),
            flow: words[4].parse().unwrap(),
        }
    };
    let member = |word: &str| Member {
        pipe: word.trim_start_matches('-').into(),
        sign: if word.starts_with('-') { -1.0 } else { 1.0 },
    };
    let loops = loops.map(|loops| {
        loops.split(';').map(|members| members.split_whitespace().map(member).collect()).collect()
    });
    Problem {
        pipes: pipes.split(';').map(pipe).collect(),
        exponent: Some(2.0),
        order: Some(order),
        loops,
        tolerance: None,
    }
}

#[track_caller]
fn assert_values(values: &[f64], expected: &str) {
    assert_eq!(values.len(), expected.split(' ').count());
    values
        .iter()
        .zip(expected.split(' '))
        .for_each(|(&value, expected)| assert_rounds_to(value, expected, "a value"));
}

#[track_caller]
fn assert_passes(answer: &Answer, expected: &[&str]) {
    assert!(answer.converged);
    expected
        .iter()
        .enumerate()
        .for_each(|(pass, expected)| assert_values(&answer.passes[pass].corrections, expected));
}

/// From the help page of `hardycross` in the R package `hydraulics`.
const TWO_LOOPS: &str = "1 C A 200 .3; 2 A D 2500 .1; 3 C D 500 .2; 4 A B 800 .2; 5 D B 300 .3";

#[test]
fn the_three_orders_differ_in_their_tables_and_agree_in_the_end() {
    for (order, first) in [
        (Order::Simultaneous, "-0.02805 0.02000"),
        (Order::Sequential, "-0.02805 0.009238"),
        (Order::WorstFirst, "-0.02805 0.00000"),
    ] {
        let answer = problem(TWO_LOOPS, Some("1 2 -3; -2 4 -5"), order).solve().unwrap();
        assert_passes(&answer, &[first]);
        assert_values(&answer.flows, "0.274669 0.064182 0.225331 0.210487 0.289513");
        assert_values(
            &problem(TWO_LOOPS, None, order).solve().unwrap().flows,
            "0.274669 0.064182 0.225331 0.210487 0.289513",
        );
    }
}

#[test]
fn a_pipe_drawn_backwards_changes_nothing() {
    let answer = problem(
        &TWO_LOOPS.replace("2 A D 2500 .1", "2 D A 2500 -.1"),
        Some("1 -2 -3; 2 4 -5"),
        Order::Simultaneous,
    )
    .solve()
    .unwrap();
    assert_passes(&answer, &["-0.02805 0.02000"]);
}

/// From that package's vignette.
#[test]
fn three_loops_with_zero_guesses() {
    let pipes =
        "1 A B 159.7828 .04; 2 B C 535.9666 .04; 3 C D 669.9582 .02; 4 E D 669.9582 .02; 5 A E 535.9666 .04;
        6 D G 2430.5356 0; 7 G H 207.7883 0; 8 E H 2430.5356 .02; 9 C F 2430.5356 .02; 10 F G 207.7883 0";
    let answer =
        problem(pipes, Some("1 2 3 -4 -5; 4 6 7 -8; -3 9 10 -6"), Order::Simultaneous).solve().unwrap();
    assert_passes(
        &answer,
        &["-0.001680 0.005678 -0.005678", "0.000151 -0.001972 0.001302", "-0.000174 0.000370 -0.000548"],
    );
    assert_values(
        &answer.flows,
        "0.038228 0.038228 0.023153 0.025647 0.041772 0.008800 0.003875 0.016125 0.015075 -0.004925",
    );
}

/// From C. Bayindir's lecture notes.
#[test]
fn a_flow_reverses() {
    let pipes =
        "AB A B 194 .2; AD A D 423 .1; BC B C 1900 .08; BG B G 678 .12; GH G H 1900 .02; CH C H 678 .03;
        DE D E 1630 .1; GE G E 2990 0; EF E F 1900 .1; HF H F 2990 .05";
    let answer = problem(pipes, Some("AB BG GE -DE -AD; BC CH -GH -BG; GH HF -EF -GE"), Order::Sequential)
        .solve()
        .unwrap();
    assert_passes(&answer, &["0.004619 -0.002511 0.013414", "-0.000247 0.002259 -0.000199"]);
    assert_values(
        &answer.flows,
        "0.204948 0.095052 0.079871 0.125077 0.033395 0.029871 0.095052 -0.008318 0.086734 0.063266",
    );
    let lost: f64 =
        [(423.0, 1), (1630.0, 6), (1900.0, 8)].iter().map(|&(k, pipe)| k * answer.flows[pipe].powi(2)).sum();
    assert_rounds_to((50.0 - lost) * 9.79, "168.0", "the pressure at F in kPa");
}

/// From the Spanish spreadsheet "Hardy Croos Tuberias", with its own Hazen-Williams constants.
#[test]
fn four_loops_by_hazen_williams() {
    let pipes = [
        ("AB", 0.5, 0.9, 160),
        ("BE", 0.4, 1.2, 40),
        ("FE", 0.4, 0.9, 80),
        ("AF", 0.6, 1.2, 240),
        ("BC", 0.5, 0.9, 120),
        ("CD", 0.4, 1.2, 80),
        ("ED", 0.3, 0.9, 60),
        ("EH", 0.3, 1.2, 40),
        ("GH", 0.4, 0.9, 80),
        ("FG", 0.4, 1.2, 160),
        ("DI", 0.3, 1.2, 40),
        ("HI", 0.3, 0.9, 40),
    ];
    let row = |(id, bore, km, flow): (&str, f64, f64, u32)| {
        format!(
            "{id} {} {} {} {flow}",
            &id[..1],
            &id[1..],
            km * 0.0301 / (100f64.powf(1.851) * bore.powf(4.871))
        )
    };
    let loops = Some("AB BE -FE -AF; BC CD -ED -BE; FE EH -GH -FG; ED DI -HI -EH");
    let answer =
        Problem { exponent: Some(1.851), ..problem(&pipes.map(row).join(";"), loops, Order::Simultaneous) }
            .solve()
            .unwrap();
    assert_passes(&answer, &["12.687 5.327 19.311 -4.757"]);
    assert_values(
        &answer.flows,
        "183.842 52.116 80.505 216.158 131.725 91.725 54.023 58.599 55.653 135.653 45.748 34.252",
    );
}

#[test]
fn parallel_pipes_and_a_still_branch_make_two_loops() {
    let answer = problem("1 A B 1 9; 2 A M 1 0; 3 M N 1 0; 4 N B 2 0; 5 A B 9 2", None, Order::Sequential)
        .solve()
        .unwrap();
    assert_eq!(answer.passes[0].corrections.len(), 2);
    assert_values(&answer.flows, "6.00000 3.00000 3.00000 3.00000 2.00000");
}

#[test]
fn an_oscillation_is_reported_and_the_sequential_order_cures_it() {
    let solve = |order| {
        problem("1 A B 10 4; 2 A B 1 2; 3 A B 1 2; 4 A B 1 2", Some("1 -2; 1 -3; 1 -4"), order)
            .solve()
            .unwrap()
    };
    let swinging = solve(Order::Simultaneous);
    assert!(!swinging.converged && swinging.flows.iter().all(|flow| flow.is_finite()));
    assert_values(&solve(Order::Sequential).flows, "0.95358 3.01547 3.01547 3.01547");
}

#[test]
fn bad_problems_are_refused_by_name() {
    let cause = |pipes: &str, loops| problem(pipes, loops, Order::Sequential).solve().unwrap_err().id;
    assert_eq!(cause("1 A B 0 1", None), "script-k");
    assert_eq!(cause("1 A B 1 NaN", None), "script-flow");
    assert_eq!(cause("1 A B 1 1; 1 A B 1 1", None), "network-pipe-twice");
    assert_eq!(cause(TWO_LOOPS, Some("1 2 3; -2 4 -5")), "script-loop-open");
    assert_eq!(cause(TWO_LOOPS, Some("1 2 -9")), "script-loop-unknown-pipe");
    assert_eq!(cause(TWO_LOOPS, Some("1 2 -3; -1 -2 3")), "script-loops-too-few");
}
