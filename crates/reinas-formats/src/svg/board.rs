use std::fmt::Write as _;

use reinas_core::{Board, Error, Placement, Square, Violation, Weights, violations};

use super::{BLUE, INK, VERMILION, document};

/// The largest board that is drawn.
pub const MAX_BOARD_SIZE: usize = 200;

/// A crown on a square of side 100, so that no font needs chess symbols.
pub(super) const CROWN: &str = "M22 68 14 28 35 46 50 16 65 46 86 28 78 68zM22 73h56v9H22z";

/// Draws a board with its queens, blocked squares, weights as a heat map, and a line for each attack.
pub fn board(
    title: &str,
    board: &Board,
    placement: Option<&Placement>,
    weights: Option<&Weights>,
) -> Result<String, Error> {
    let size = board.size();
    Error::check_limit("N for a picture", size, MAX_BOARD_SIZE)?;
    let side = (720 / size.max(1)).clamp(6, 52) as f64;
    let squares =
        || (0..size).flat_map(|row| (0..size).map(move |column| Square::new(row, column)));
    let corner = |square: Square| (square.column as f64 * side, square.row as f64 * side);
    let values = || squares().filter_map(|square| weights?.get(square));
    let low = values().min().unwrap_or(0);
    let high = values().max().unwrap_or(0);
    let digits = weights.map_or(0, |weights| {
        values()
            .map(|weight| weights.format(weight).len())
            .max()
            .unwrap_or(0)
    });
    let labelled = digits > 0 && 6.5 * digits as f64 <= side && side >= 24.0;
    let is_blocked = |square| {
        board.is_blocked(square) || weights.is_some_and(|weights| weights.get(square).is_none())
    };

    let mut body = String::new();
    for square in squares() {
        let (x, y) = corner(square);
        let weight = weights.and_then(|weights| weights.get(square));
        let heat = weight.map(|weight| (weight - low) as f64 / (high - low).max(1) as f64);
        let plain = if (square.row + square.column) % 2 == 0 {
            "#f3efe6"
        } else {
            "#d5cdb9"
        };
        let fill = heat.map_or(plain.into(), |heat| {
            format!(
                "rgb(255,{:.0},{:.0})",
                252.0 - 102.0 * heat,
                235.0 - 195.0 * heat
            )
        });
        let _ = writeln!(
            body,
            r#"<rect x="{x}" y="{y}" width="{side}" height="{side}" fill="{fill}"/>"#
        );
        if is_blocked(square) {
            let inset = 0.25 * side;
            let span = 0.5 * side;
            let _ = writeln!(
                body,
                r#"<path d="M{} {}l{span} {span}m0 -{span}l-{span} {span}" stroke="gray" stroke-width="{:.1}"/>"#,
                x + inset,
                y + inset,
                side / 14.0
            );
        } else if let (Some(weights), Some(weight), true) = (weights, weight, labelled) {
            let _ = writeln!(
                body,
                r#"<text x="{}" y="{}" font-size="10">{}</text>"#,
                x + side / 2.0,
                y + side - 3.0,
                weights.format(weight)
            );
        }
    }
    for line in (0..size).step_by((20.0 / side).ceil() as usize) {
        let middle = (line as f64 + 0.5) * side;
        let _ = writeln!(
            body,
            r#"<g font-size="10"><text x="{middle}" y="-5">{line}</text><text x="-12" y="{}">{line}</text></g>"#,
            middle + 4.0
        );
    }
    let mut attacked = false;
    for violation in placement.map_or_else(
        || board.clash().into_iter().collect(),
        |placement| violations(board, placement, 2000),
    ) {
        if let Violation::Attack(a, b) = violation {
            let [(x1, y1), (x2, y2)] = [a, b]
                .map(corner)
                .map(|(x, y)| (x + side / 2.0, y + side / 2.0));
            let _ = writeln!(
                body,
                r#"<path d="M{x1} {y1}L{x2} {y2}" stroke="{VERMILION}" stroke-width="{:.1}"/>"#,
                side / 12.0
            );
            attacked = true;
        }
    }
    let scale = if labelled { (side - 9.0) / side } else { 1.0 };
    for queen in placement.map_or_else(
        || board.queens().collect::<Vec<_>>(),
        |placement| placement.squares().collect(),
    ) {
        let (x, y) = corner(queen);
        let colour = if board.has_queen(queen) { BLUE } else { INK };
        let x = x + side * (1.0 - scale) / 2.0;
        let scale = scale * side / 100.0;
        let _ = writeln!(
            body,
            r#"<path d="{CROWN}" transform="translate({x:.1} {y}) scale({scale:.3})" fill="{colour}"/>"#
        );
    }

    let heat_key = weights.map(|weights| {
        format!(
            "pale {} to orange {}",
            weights.format(low),
            weights.format(high)
        )
    });
    let keys = [
        (board.queens().len() > 0, "blue: given"),
        (squares().any(is_blocked), "cross: blocked"),
        (attacked, "line: attack"),
    ];
    let key: Vec<_> = heat_key
        .as_deref()
        .into_iter()
        .chain(keys.iter().filter(|key| key.0).map(|key| key.1))
        .collect();
    // The rows ride along, so that the picture can be verified too.
    let rows = placement.map(|placement| {
        format!(
            r#"data-rows="{}""#,
            placement
                .rows()
                .iter()
                .map(u32::to_string)
                .collect::<Vec<_>>()
                .join(" ")
        )
    });
    Ok(document(
        title,
        &key.join("; "),
        &rows.unwrap_or_default(),
        (side * size as f64, side * size as f64),
        &body,
    ))
}
