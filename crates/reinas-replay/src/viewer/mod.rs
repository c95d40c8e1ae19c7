//! The viewer that draws replays and lessons in a browser, and the pages made of it. The
//! playground is built from the same files.
//!
//! The scripts are modules, so that they can be linted and type-checked one by one. A page holds
//! them joined into one.

use reinas_output::escape_markup;

/// The styles of all views.
pub const STYLE: &str = concat!(
    include_str!("theme.css"),
    include_str!("viewer.css"),
    include_str!("pieces.css"),
    include_str!("chains.css")
);

/// The modules of all views, each after those that it imports.
pub const MODULES: &[&str] = &[
    include_str!("dom.js"),
    include_str!("legend.js"),
    include_str!("board.js"),
    include_str!("grid.js"),
    include_str!("scene.js"),
    include_str!("story.js"),
    include_str!("queens-view.js"),
    include_str!("digits-view.js"),
    include_str!("pieces-view.js"),
    include_str!("layouts.js"),
    include_str!("tree-view.js"),
    include_str!("chart.js"),
    include_str!("tree-panels.js"),
    include_str!("walk-panels.js"),
    include_str!("player.js"),
    include_str!("replay.js"),
    include_str!("chains.js"),
    include_str!("digit-lesson.js"),
    include_str!("star-lesson.js"),
    include_str!("lesson.js"),
];

/// One script that does what `modules` do. Each of their imports must take one line, and no two may
/// declare one name.
pub fn join<'a>(modules: impl IntoIterator<Item = &'a str>) -> String {
    let mut script = String::new();
    for line in modules.into_iter().flat_map(str::lines) {
        if !line.starts_with("import ") {
            script += line.strip_prefix("export ").unwrap_or(line);
            script += "\n";
        }
    }
    script
}

/// The page of a trace's JSON list.
pub(crate) fn replay_page(title: &str, trace: &str) -> String {
    page(title, trace, "mountReplays(main, [data], document);")
}

/// The page of a lesson's JSON.
pub(crate) fn lesson_page(title: &str, lesson: &str) -> String {
    page(title, lesson, "mountLesson(main, data, document);")
}

fn page(title: &str, data: &str, start: &str) -> String {
    format!(
        include_str!("page.html"),
        title = escape_markup(title),
        style = STYLE,
        data = data.replace('<', "\\u003c"),
        script = join(MODULES.iter().copied()),
        start = start
    )
}
