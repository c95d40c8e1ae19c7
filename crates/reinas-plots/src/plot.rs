//! Drawing a [`Chart`] with plotters. Logarithmic axes are linear ones over exponents, so one code path serves both.

use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use reinas_statistics::number;

use crate::chart::{Chart, Point};
use crate::palette::{self, Style};

const MARKERS: [&[(i32, i32)]; 4] = [
    &[(-3, -3), (3, -3), (3, 3), (-3, 3)],
    &[(0, -5), (4, 3), (-4, 3)],
    &[(0, -4), (4, 0), (0, 4), (-4, 0)],
    &[(0, 5), (4, -3), (-4, -3)],
];
/// The width of a figure in pixels. Two figures fit side by side in the report.
const WIDTH: u32 = 640;
const HEIGHT_WITHOUT_LABELS: u32 = 390;
/// The average width of a character in a label. It is an estimate, since text is not measured.
const CHARACTER_WIDTH: u32 = 7;
/// The name of a bar is cut to this many characters.
const LONGEST_LABEL: usize = 34;
/// A line of the remarks under the title holds this many characters.
const REMARK_WIDTH: usize = 108;
/// With more series than this, the bands would hide one another, so they are drawn fainter.
const MANY_SERIES: usize = 5;
/// If the names of the bars need more characters than this side by side, they are written
/// vertically.
const CHARACTERS_ACROSS: usize = 70;
/// Plotters divides font sizes by this.
const FONT_SCALE: f64 = 1.24;

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Plot<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;
type Drawn = Result<(), Box<dyn std::error::Error>>;

fn font(size: f64) -> TextStyle<'static> {
    ("sans-serif", size * FONT_SCALE)
        .into_font()
        .color(&RGBColor(27, 31, 36))
}

fn colour(style: Style) -> RGBColor {
    let (red, green, blue) = palette::COLOURS[style.colour];
    RGBColor(red, green, blue)
}

fn marker(style: Style) -> Polygon<(i32, i32)> {
    Polygon::new(MARKERS[style.marker % MARKERS.len()], colour(style))
}

#[derive(Clone, Copy, PartialEq)]
enum Scale {
    Linear,
    Logarithmic,
}

struct Axis {
    is_logarithmic: bool,
    /// A logarithmic axis has no place for 0, so it gets a tick of its own at the start.
    has_zero: bool,
    start: f64,
    end: f64,
}

impl Axis {
    /// The axis that holds all `values`. A logarithmic axis spans whole powers of ten.
    fn over(values: impl Iterator<Item = f64> + Clone, scale: Scale) -> Self {
        let is_logarithmic = scale == Scale::Logarithmic;
        let has_zero = is_logarithmic && values.clone().any(|value| value <= 0.0);
        let placed = values
            .map(|value| if is_logarithmic { value.log10() } else { value })
            .filter(|value| value.is_finite());
        let low = placed.clone().reduce(f64::min).unwrap_or(0.0);
        let high = placed.reduce(f64::max).unwrap_or(1.0);
        let (start, end) = if is_logarithmic {
            (low.floor(), high.ceil())
        } else {
            (low, high)
        };
        Self {
            is_logarithmic,
            has_zero,
            start: start - f64::from(has_zero),
            end: end.max(start + 1.0),
        }
    }

    fn place(&self, value: f64) -> f64 {
        if self.is_logarithmic {
            value.log10().max(self.start)
        } else {
            value
        }
    }

    fn padded(&self, share: f64) -> std::ops::Range<f64> {
        let margin = share * (self.end - self.start);
        self.start - margin..self.end + margin
    }

    fn ticks(&self) -> usize {
        ((self.end - self.start) as usize + 1).min(12)
    }

    fn label(&self, place: f64, show: fn(f64) -> String) -> String {
        if self.has_zero && place.round() == self.start {
            return "0".into();
        }
        let text = show(if self.is_logarithmic {
            10_f64.powf(place.round())
        } else {
            place
        });
        let shortened = [("000000000", "G"), ("000000", "M"), ("000", "k")]
            .into_iter()
            .find_map(|(zeros, unit)| Some(format!("{}{unit}", text.strip_suffix(zeros)?)));
        shortened.unwrap_or(text)
    }
}

impl Chart {
    /// The figure as SVG.
    pub fn to_svg(&self) -> String {
        draw(self)
    }
}

/// The characters in the longest name of a bar, if the names are too wide to stand side by side.
fn vertical_label_length(chart: &Chart) -> Option<usize> {
    let lengths = chart
        .categories
        .iter()
        .map(|name| name.chars().count().min(LONGEST_LABEL));
    lengths
        .max()
        .filter(|&longest| longest * chart.categories.len() > CHARACTERS_ACROSS)
}

/// The height of the labels under the horizontal axis, in pixels.
fn label_height(chart: &Chart) -> u32 {
    vertical_label_length(chart).map_or(40, |longest| 16 + CHARACTER_WIDTH * longest as u32)
}

fn draw(chart: &Chart) -> String {
    let mut svg = String::new();
    let label_height = label_height(chart);
    let area = SVGBackend::with_string(&mut svg, (WIDTH, HEIGHT_WITHOUT_LABELS + label_height))
        .into_drawing_area();
    draw_on(chart, &area).expect("drawing to a string cannot fail");
    drop(area);
    // plotters escapes markup, but not the characters that XML forbids.
    let lines: Vec<_> = svg
        .split('\n')
        .map(reinas_output::escape_terminal)
        .collect();
    let svg = lines.join("\n");
    svg.replacen(
        "<svg ",
        &format!(
            "<svg role=\"img\" aria-label=\"{}\" ",
            reinas_output::escape_markup(&chart.title)
        ),
        1,
    )
}

/// Draws the title and the key, and returns the height that they take.
fn heading(chart: &Chart, area: &Area<'_>) -> Result<u32, Box<dyn std::error::Error>> {
    let points = || chart.series.iter().flat_map(|series| &series.1);
    let mut remarks = Vec::new();
    if points().any(|point| point.low != point.high) {
        remarks.push(chart.metric.spread().to_string());
    }
    if points().any(|point| point.is_stopped) {
        remarks.push("a ring marks runs that hit their limit".into());
    }
    remarks.extend(chart.coincidences());
    area.draw_text(&chart.title, &font(16.0), (12, 10))?;
    let mut lines = vec![String::new()];
    for word in remarks.join("; ").split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < REMARK_WIDTH => *line += &format!("{word} "),
            _ => lines.push(format!("{word} ")),
        }
    }
    let mut y = 32;
    for line in lines {
        area.draw_text(&line, &font(11.0), (12, y))?;
        y += 14;
    }
    y += 12;
    let styles = chart.styles();
    let mut x = 18;
    for (index, (name, _)) in chart
        .series
        .iter()
        .enumerate()
        .filter(|_| chart.series.len() > 1 && !chart.is_by_method)
    {
        let width = 30 + CHARACTER_WIDTH as i32 * name.chars().count() as i32;
        if x + width > WIDTH as i32 {
            x = 18;
            y += 18;
        }
        area.draw(
            &(EmptyElement::at((x, y))
                + marker(styles[index])
                + Text::new(
                    name.clone(),
                    (9, 0),
                    font(12.0).pos(Pos::new(HPos::Left, VPos::Center)),
                )),
        )?;
        x += width;
    }
    Ok(y as u32 + 18)
}

/// The horizontal and the vertical axis.
fn axes(chart: &Chart) -> (Axis, Axis) {
    let points = || chart.series.iter().flat_map(|series| &series.1);
    let x_scale = if chart.is_x_logarithmic() {
        Scale::Logarithmic
    } else {
        Scale::Linear
    };
    let (y_scale, zero) = if chart.metric.is_logarithmic {
        (Scale::Logarithmic, None)
    } else {
        (Scale::Linear, Some(0.0))
    };
    // The axis starts below the least bar, so that this bar has some height too.
    let lowering = if chart.categories.is_empty() {
        1.0
    } else {
        0.7
    };
    let heights = points().flat_map(|point| [point.low * lowering, point.high]);
    (
        Axis::over(points().map(|point| point.x), x_scale),
        Axis::over(heights.chain(zero), y_scale),
    )
}

fn draw_on(chart: &Chart, area: &Area<'_>) -> Drawn {
    area.fill(&WHITE)?;
    let is_bars = !chart.categories.is_empty();
    let (x, y) = axes(chart);
    let x_range = if is_bars {
        -0.5..chart.categories.len() as f64 - 0.5
    } else {
        x.padded(0.03)
    };
    let mut builder = ChartBuilder::on(area);
    builder
        .margin_top(heading(chart, area)?)
        .margin_left(8)
        .margin_right(20)
        .x_label_area_size(label_height(chart))
        .y_label_area_size(76);
    let mut plot =
        builder.build_cartesian_2d(x_range, y.padded(if is_bars { 0.001 } else { 0.02 }))?;
    plot.configure_mesh()
        .max_light_lines(0)
        .bold_line_style(RGBColor(230, 232, 235))
        .axis_style(RGBColor(140, 145, 150))
        .label_style(font(12.0))
        .x_desc(chart.x_label)
        .y_desc(chart.metric.label)
        .x_labels(if is_bars { 0 } else { x.ticks() })
        .y_labels(if y.is_logarithmic { y.ticks() } else { 11 })
        .x_label_formatter(&|&place| x.label(place, number))
        .y_label_formatter(&|&place| y.label(place, chart.metric.show))
        .draw()?;
    draw_categories(chart, area, &plot, &y)?;

    draw_series(chart, &mut plot, &x, &y)
}

/// Writes the name of each group of bars under it.
fn draw_categories(chart: &Chart, area: &Area<'_>, plot: &Plot<'_, '_>, y: &Axis) -> Drawn {
    let is_vertical = vertical_label_length(chart).is_some();
    for (place, name) in chart.categories.iter().enumerate() {
        let (left, top) = plot.backend_coord(&(place as f64, y.start));
        let style = if is_vertical {
            font(12.0)
                .transform(FontTransform::Rotate270)
                .pos(Pos::new(HPos::Right, VPos::Center))
        } else {
            font(12.0).pos(Pos::new(HPos::Center, VPos::Top))
        };
        area.draw_text(
            &name.chars().take(LONGEST_LABEL).collect::<String>(),
            &style,
            (left, top + 8),
        )?;
    }
    Ok(())
}

/// Draws every series as bars or as a curve, with a ring where a run hit its limit.
fn draw_series(chart: &Chart, plot: &mut Plot<'_, '_>, x: &Axis, y: &Axis) -> Drawn {
    let is_bars = !chart.categories.is_empty();
    let side_by_side = if chart.is_by_method {
        1
    } else {
        chart.series.len()
    };
    let bar = 0.8 / side_by_side as f64;
    let styles = chart.styles();
    let band_opacity = if chart.series.len() > MANY_SERIES {
        0.07
    } else {
        0.18
    };
    for (index, (_, points)) in chart.series.iter().enumerate() {
        let style = styles[index];
        let colour = colour(style);
        let at = |point: &Point, value| {
            (
                x.place(point.x)
                    + if is_bars {
                        bar * ((index % side_by_side) as f64 + 0.5) - 0.4
                    } else {
                        0.0
                    },
                y.place(value),
            )
        };
        if is_bars {
            let corners = |(middle, top): (f64, f64)| {
                [(middle - 0.45 * bar, y.start), (middle + 0.45 * bar, top)]
            };
            plot.draw_series(
                points
                    .iter()
                    .map(|point| Rectangle::new(corners(at(point, point.y)), colour.filled())),
            )?;
            plot.draw_series(points.iter().map(|point| {
                PathElement::new([at(point, point.low), at(point, point.high)], BLACK)
            }))?;
        } else {
            draw_curve(plot, points, at, style, band_opacity)?;
        }
        plot.draw_series(
            points
                .iter()
                .filter(|point| point.is_stopped)
                .map(|point| Circle::new(at(point, point.y), 8, BLACK)),
        )?;
    }
    Ok(())
}

/// Draws the line through `points`, their markers and their band. `at` places a value of a point.
fn draw_curve(
    plot: &mut Plot<'_, '_>,
    points: &[Point],
    at: impl Fn(&Point, f64) -> (f64, f64),
    style: Style,
    band_opacity: f64,
) -> Drawn {
    let colour = colour(style);
    let band = points
        .iter()
        .map(|point| at(point, point.low))
        .chain(points.iter().rev().map(|point| at(point, point.high)));
    plot.draw_series([Polygon::new(
        band.collect::<Vec<_>>(),
        colour.mix(band_opacity),
    )])?;
    plot.draw_series(LineSeries::new(
        points.iter().map(|point| at(point, point.y)),
        colour.stroke_width(2),
    ))?;
    plot.draw_series(
        points
            .iter()
            .map(|point| EmptyElement::at(at(point, point.y)) + marker(style)),
    )?;
    Ok(())
}
