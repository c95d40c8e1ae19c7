//! Text, floats and `From`: each type reads back what it prints, and refuses the rest.

use reinas_core::*;

#[test]
fn squares_and_placements_read_their_usual_forms() {
    for text in ["3,1", "(3,1)", " 3 1 "] {
        assert_eq!(text.parse(), Ok(Square::from((3, 1))));
    }
    for text in ["3", "3,1,0", "3,-1", ""] {
        assert!(text.parse::<Square>().is_err(), "{text}");
    }
    let placement = Placement::from([2, 0, 3, 1]);
    for text in ["2 0 3 1", "2,0,3,1", "[2, 0, 3, 1]"] {
        assert_eq!(text.parse().as_ref(), Ok(&placement));
    }
    assert_eq!(Square::new(3, 1).to_string(), "(3,1)");
    assert_eq!(
        [Square::new(7, 0).diagonal(8), Square::new(0, 7).diagonal(8)],
        [0, 14]
    );
    assert!("2,,3".parse::<Placement>().is_err());
    assert_eq!(placement.to_string(), "2 0 3 1");
    assert_eq!(placement.transposed(), Some([1, 3, 0, 2].into()));
    assert_eq!(Placement::from([1, 1]).transposed(), None);
    assert_eq!(placement.as_ref(), [2, 0, 3, 1]);
    assert_eq!(Placement::from(placement.rows()), placement);
    assert_eq!(placement.clone().into_rows(), [2, 0, 3, 1]);
    assert_eq!(Vec::from(placement), [2, 0, 3, 1]);
}

#[test]
fn boards_and_weights_print_what_they_read() {
    let picture = ". Q .\n. . x\n. . .";
    assert_eq!(picture.parse::<Board>().unwrap().to_string(), picture);
    let table = "1.50 x\n-0.25 3.00";
    assert_eq!(table.parse::<Weights>().unwrap().to_string(), table);
    for text in ["..\n.", ".#\n.."] {
        assert!(text.parse::<Board>().is_err(), "{text}");
    }
    for text in ["1 2\n3", "1 y\n2 3", "1e16", ".", "1e", "1.2.3"] {
        assert!(text.parse::<Weights>().is_err(), "{text}");
    }
}

#[test]
fn decimals_are_exact_or_rounded_half_away_from_zero() {
    let read = |text: &str| text.parse::<Weights>().unwrap().to_string();
    assert_eq!(read("+1.500"), "1.5");
    assert_eq!(read("12e2"), "1200");
    assert_eq!(read("0e999"), "0");
    assert_eq!(read("0 1e-300\n0 0").len(), 4 * 302 + 3);
    assert_eq!(read("25E-3"), "0.025");
    assert_eq!(
        read("123456789012345.6 2.5\n-2.5 314159265358979"),
        "123456789012346 3\n-3 314159265358979"
    );
    assert_eq!(
        read("0.1000000000000000055511151231257827021181583404541"),
        "0.1"
    );
    assert_eq!(read(&format!("{}7", "0".repeat(999))), "7");
    assert!(format!("{}7", "0".repeat(1000)).parse::<Weights>().is_err());

    let rounded_to = |texts: [&str; 4]| {
        decimal::weights(2, &texts.map(decimal::Decimal::parse))
            .unwrap()
            .rounded_to
    };
    assert_eq!(rounded_to(["1e14", "0.14", "0", "0"]), None);
    assert_eq!(rounded_to(["1e14", "0.14", "31415926535897", "0"]), Some(1));
    assert_eq!(rounded_to(["1e14", "0.10", "0.0000", "0"]), None);
}

#[test]
fn huge_weights_and_small_ones_are_held_exactly() {
    let weights: Weights = "1e15 2.5001\n-2.5 -999999999999999".parse().unwrap();
    assert!(!weights.is_rounded());
    let table = "1000000000000000.0000 2.5001\n-2.5000 -999999999999999.0000";
    assert_eq!(weights.to_string(), table);
    assert_eq!(table.parse().as_ref(), Ok(&weights));
    assert_eq!(weights.get(Square::new(0, 1)), Some(25_001));
    assert_eq!(weights.format_cost(&[0, 1].into()).unwrap(), "1.0000");
    assert_eq!(weights.pack(weights.unpack(i64::MAX / 100)), i64::MAX / 100);
}

#[test]
fn a_rounded_table_keeps_its_weights_as_given() {
    let cut = format!("-0.5{}7", "0".repeat(50));
    let text = format!("123456789012345.678 1e-60\n{cut} 314159265358979");
    let weights: Weights = text.parse().unwrap();
    assert!(weights.is_rounded());
    assert_eq!(format!("{weights:#}").parse().as_ref(), Ok(&weights));
    let cost = weights.format_cost(&[0, 1].into());
    assert_eq!(cost.unwrap(), "437616054371324.678");
    #[cfg(feature = "serde")]
    {
        let stored = serde_json::to_string(&weights).unwrap();
        assert_eq!(serde_json::from_str::<Weights>(&stored).unwrap(), weights);
        let released = r#"{"size":1,"cells":[15],"decimals":1}"#;
        assert_eq!(
            serde_json::from_str::<Weights>(released)
                .unwrap()
                .to_string(),
            "1.5"
        );
    }
}

#[test]
fn weights_come_from_floats_and_arrays() {
    let weights = Weights::from_floats(&[[0.1, 0.2], [f64::INFINITY, -3.0]]).unwrap();
    assert_eq!(weights.to_string(), "0.1 0.2\nx -3.0");
    assert_eq!(
        weights
            .cost(&[0, 0].into())
            .map(|cost| weights.to_float(cost)),
        Some(0.3)
    );
    assert_eq!(
        [
            weights.decimals(),
            "0.25".parse::<Weights>().unwrap().decimals()
        ],
        [1, 2]
    );
    assert_eq!(weights.get(Square::new(2, 0)), None);
    assert_eq!(weights.cost(&[1, 0].into()), None);
    assert_eq!(weights.get(Square::new(0, 2)), None);
    assert!(Weights::from_floats(&[[f64::NAN]]).is_err());
    assert!(Weights::from_floats(&[vec![1.0], vec![1.0, 2.0]]).is_err());

    let table = Weights::try_from([[1, 2], [3, Weights::MAX_WEIGHT]]).unwrap();
    assert_eq!(table.get(Square::new(1, 0)), Some(3));
    assert_eq!(
        Weights::try_from(vec![vec![1, 2], vec![3, Weights::MAX_WEIGHT]]),
        Ok(table)
    );
}

#[test]
fn names_are_those_of_the_command_line() {
    for &kernel in Kernel::ALL {
        assert_eq!(kernel.to_string().parse(), Ok(kernel));
        assert_eq!(
            kernel.checked().is_ok(),
            Kernel::available().any(|own| own == kernel)
        );
    }
    assert_eq!("auto".parse().ok(), Kernel::available().next());
    assert_eq!(
        "portable".parse::<Kernel>().and_then(Kernel::checked),
        Ok(Kernel::Portable)
    );
    assert!("mmx".parse::<Kernel>().is_err());
    assert_eq!(
        Status::Stopped(StopReason::Time).to_string(),
        "stopped (time)"
    );
    assert_eq!(Status::Optimal.to_string(), "optimal");
    assert_eq!(StepKind::Prune.to_string(), "prune");
    let mut stats = Stats::default();
    stats.expanded = 3;
    stats.kicks = 1;
    assert_eq!(stats.to_string(), "expanded 3, kicks 1");
}
