//! One rule of reading at a time.

use super::*;

fn lengths(tables: &Tables) -> Vec<f64> {
    tables.pipes.iter().filter_map(|pipe| pipe.length_m).collect()
}

fn warning_ids(tables: &Tables) -> Vec<&str> {
    tables.remarks.doubts.iter().chain(&tables.remarks.warnings).map(|warning| &*warning.id).collect()
}

#[test]
fn the_file_settles_a_doubtful_comma() {
    for (other, length) in [("0,5", 1.5), ("0.5", 1500.0)] {
        let tables = open(format!("from;to;L\nA;B;1,500\nB;C;{other}")).unwrap();
        assert_eq!((lengths(&tables), remarks(&tables)), (vec![length, 0.5], vec![]));
    }
}

#[test]
fn with_no_evidence_the_language_decides_and_says_so() {
    let grid = grid_of(b"from;to;L\nA;B;1,500", None).unwrap();
    for (language, length) in [(Language::English, 1500.0), (Language::French, 1.5)] {
        let tables = tables_of(&grid, language.into()).unwrap();
        assert_eq!((lengths(&tables), warning_ids(&tables)), (vec![length], vec!["tables-doubtful-number"]));
    }
}

#[test]
fn a_point_among_decimal_commas_marks_thousands() {
    let tables = open("from;to;L\nA;B;1.500\nB;C;0,5").unwrap();
    assert_eq!((lengths(&tables), warning_ids(&tables)), (vec![1500.0, 0.5], vec!["tables-doubtful-number"]));
}

#[test]
fn finds_the_delimiter_and_counts_lines() {
    for text in [
        "sep=|\r\n\r\nfrom|to|L\r\nA|B|2,5\r\n",
        "One, two, three\n\nfrom;to;L\nA;B;2,5",
        "\r\rfrom\tto\tL\rA\tB\t2,5",
        "\nfrom,to,\"L\n(m)\"\nA,B,\"2,5\"",
        "\n\nمن؛إلى؛الطول\nA؛B؛2,5",
    ] {
        let tables = open(text).unwrap();
        assert_eq!(lengths(&tables), [2.5], "{text}");
    }
}

#[test]
fn judges_a_column_with_no_unit_by_its_values() {
    let tables = open("from,to,D,Roughness\nA,B,0.3,130\nB,C,1.2,140").unwrap();
    let pipe = &tables.pipes[0];
    assert_eq!((pipe.diameter_mm, pipe.c, pipe.roughness_mm), (Some(300.0), Some(130.0), None));
    assert_eq!(warning_ids(&tables), ["tables-roughness-is-c", "tables-unit-assumed"]);

    let pipe = &open("from,to,L (ft),D,Q (gpm)\nA,B,1000,10,600").unwrap().pipes[0];
    assert_eq!((pipe.length_m, pipe.diameter_mm), (Some(304.8), Some(254.0)));
    assert!((pipe.assumed_lps.unwrap() - 37.854_117_84).abs() < 1e-9);
}

#[test]
fn a_cell_may_carry_its_own_unit() {
    let pipe = &open("from,to,L,D\nA,B,1.2 km,Ø200").unwrap().pipes[0];
    assert_eq!((pipe.length_m, pipe.diameter_mm), (Some(1200.0), Some(200.0)));
}

#[test]
fn the_bore_comes_from_the_best_column() {
    let tables = open("from,to,outer,wall,inner\nA,B,110,5,96.8\nB,C,110,5,\nC,D,110,,").unwrap();
    assert_eq!(
        tables.pipes.iter().filter_map(|pipe| pipe.diameter_mm).collect::<Vec<_>>(),
        [96.8, 100.0, 110.0]
    );
    assert_eq!(warning_ids(&tables), ["tables-outer-as-bore"]);
}

#[test]
fn a_pipe_may_be_named_by_its_ends() {
    let tables = open("N°;Tronçon;L\n1;R-1;60\n2;1-2;185").unwrap();
    let pipe = &tables.pipes[1];
    assert_eq!((pipe.id.as_deref(), &*pipe.from, &*pipe.to), (Some("1-2"), "1", "2"));
    assert!(warning_ids(&tables).contains(&"tables-ends-from-names"));
}

#[test]
fn nodes_named_like_symbols_or_units_are_data() {
    assert_eq!(open("pipe,from,to\nL,C,D\nM,X,Y\n\nK,D,Q").unwrap().pipes.len(), 3);
    assert_eq!(open("node,level\nM,\nA,3").unwrap().nodes.len(), 2);
}

#[test]
fn a_head_marks_a_source_unless_most_nodes_have_one() {
    let tables = open("node,level,head\nR,100,128\nA,90,\nB,91,").unwrap();
    assert_eq!((tables.nodes[0].is_source, tables.nodes[0].source_height_m), (true, Some(28.0)));
    assert!(!tables.nodes[1].is_source);

    let results = open("node,level,head\nA,90,120\nB,91,119").unwrap();
    assert!(results.nodes.iter().all(|node| !node.is_source));
    assert_eq!(warning_ids(&results), ["tables-columns-ignored"]);
}

#[test]
fn names_everything_that_it_leaves_out() {
    let tables = open("node;z\nA;1\n\nfrom;to;L (chains);status\nA;B;5;closed;7\nA;C;;open\n;;5").unwrap();
    assert_eq!(
        warnings(&tables),
        [
            "Line 4: the end of these headings was not understood, so check their units: L (chains).",
            "Pipes name these nodes, which the node table lacks: B, C.",
            "Line 4: these columns are not used: status, E.",
            "Line 4: “L (chains)” is empty on these lines: 6.",
            "Lines skipped as titles, totals or notes: 7.",
        ]
    );
}

#[test]
fn a_paste_goes_by_its_headings_or_else_by_the_given_order() {
    let order = [Meaning::Id, Meaning::From, Meaning::To, Meaning::Length, Meaning::Diameter];
    let paste = |text| read_pasted(text, Kind::Pipes, &order, ENGLISH).unwrap();
    for text in ["P\tC\tD\t800\t300\r\n", "D\tL\tTo\tFrom\n300\t800\tD\tC", "\tC\tD\t800\t300"] {
        let tables = paste(text);
        let [pipe] = &tables.pipes[..] else { panic!("{text}") };
        assert_eq!(
            (&*pipe.from, &*pipe.to, pipe.length_m, pipe.diameter_mm),
            ("C", "D", Some(800.0), Some(300.0))
        );
        assert_eq!(remarks(&tables), []);
    }
    let order = [Meaning::Id, Meaning::Level];
    assert_eq!(read_pasted("A\nB\nC", Kind::Nodes, &order, ENGLISH).unwrap().nodes.len(), 3);
}

#[test]
fn a_unit_given_twice_must_agree() {
    let twice = open("from,to,L (m)\n,,m\nA,B,800").unwrap();
    assert_eq!((lengths(&twice), warning_ids(&twice)), (vec![800.0], vec![]));
    let at_odds = open("from,to,L (m)\n,,km\nA,B,800").unwrap();
    assert_eq!((lengths(&at_odds), warning_ids(&at_odds)), (vec![800.0], vec!["tables-remarks-ignored"]));
}

#[test]
fn a_missing_demand_is_named_except_at_a_tank() {
    let tables = open("node,Q L/s,type\n1.0,n/a,\n2.0,5,\nR,,tank\n```").unwrap();
    assert_eq!(tables.nodes.iter().map(|node| &*node.id).collect::<Vec<_>>(), ["1", "2", "R"]);
    assert_eq!(warnings(&tables)[0], "Line 1: “Q L/s” is empty on these lines: 2.");
}

#[test]
fn a_merged_heading_gives_its_unit_to_each_column_under_it() {
    let pipe = &open("Amont;Aval;Diamètre (cm);\n;;Ext;Int\n1;2;25;22").unwrap().pipes[0];
    assert_eq!(pipe.diameter_mm, Some(220.0));
    let node = &open("Node;Coordinates (km);;Z\n;X;Y;\nA;1;2;3").unwrap().nodes[0];
    assert_eq!([node.x, node.y, node.level_m], [1000.0, 2000.0, 3.0].map(Some));
}

#[test]
fn a_shared_pipe_listed_twice_is_pointed_out() {
    assert_eq!(warning_ids(&open("from,to,L\nA,B,5\nB,A,5").unwrap()), ["tables-parallel-pipes"]);
}
