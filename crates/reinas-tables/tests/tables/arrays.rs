//! NumPy's `.npy` files. The Python module's tests read files that NumPy itself has written.

use reinas_tables::read_squares;
use reinas_test_files::source;

use crate::cause;

fn npy(descr: &str, fortran_order: &str, shape: &str, items: &[u8]) -> Vec<u8> {
    let header =
        format!("{{'descr': '{descr}', 'fortran_order': {fortran_order}, 'shape': {shape}, }}  \n");
    [
        b"\x93NUMPY\x01\x00",
        &(header.len() as u16).to_le_bytes()[..],
        header.as_bytes(),
        items,
    ]
    .concat()
}

fn cells(file: &[u8]) -> Vec<String> {
    read_squares(&mut source(file))
        .unwrap()
        .into_iter()
        .map(|table| table.cells.join(" "))
        .collect()
}

#[test]
fn every_type_and_order_gives_the_same_numbers() {
    let numbers = [1_i16, -2, 30, 4];
    for (descr, items) in [
        ("|i1", numbers.map(|number| number as u8).to_vec()),
        (">i2", numbers.map(i16::to_be_bytes).concat()),
        (
            "<i8",
            numbers
                .map(|number| i64::from(number).to_le_bytes())
                .concat(),
        ),
        (
            "<f4",
            numbers
                .map(|number| f32::from(number).to_le_bytes())
                .concat(),
        ),
        (
            ">f8",
            numbers
                .map(|number| f64::from(number).to_be_bytes())
                .concat(),
        ),
        ("|S2", b"1\0-2304\0".to_vec()),
    ] {
        assert_eq!(
            cells(&npy(descr, "False", "(2, 2)", &items)),
            ["1 -2 30 4"],
            "{descr}"
        );
        assert_eq!(
            cells(&npy(descr, "True", "(2, 2)", &items)),
            ["1 30 -2 4"],
            "{descr}"
        );
    }
    let stack: Vec<u8> = (1..=8).collect();
    assert_eq!(
        cells(&npy("|u1", "False", "(2, 2, 2)", &stack)),
        ["1 2 3 4", "5 6 7 8"]
    );
    assert_eq!(
        cells(&npy("|u1", "True", "(2, 2, 2)", &stack)),
        ["1 5 3 7", "2 6 4 8"]
    );
    let lines = "abba"
        .chars()
        .flat_map(|symbol| u32::from(symbol).to_le_bytes())
        .collect::<Vec<_>>();
    assert_eq!(cells(&npy("<U2", "False", "(2,)", &lines)), ["a b b a"]);
}

#[test]
fn a_bad_array_is_refused_with_its_cause() {
    for (file, expected) in [
        (npy("|O", "False", "(2, 2)", &[0; 4]), "the type `|O`"),
        (
            npy("|u1", "False", "(2, 2)", &[0; 3]),
            "do not fit its shape",
        ),
        (
            npy("|u1", "False", "(99999999999, 99999999999)", &[0; 3]),
            "do not fit its shape",
        ),
        (npy("|u1", "False", "(0, 2)", &[]), "is empty"),
        (npy("|u1", "False", "(1, 1, 1, 1)", &[0]), "has 4 axes"),
        (b"\x93NUMPY\x01\x00\xff\xff{".to_vec(), "damaged header"),
    ] {
        assert!(cause(&file).contains(expected), "{}", cause(&file));
    }
}
