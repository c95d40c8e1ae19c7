//! The literals of programs: Python, NumPy, C, Java, Rust, MATLAB, R, MiniZinc, Essence and facts.
//!
//! They differ in little, so one grammar takes them all:
//!
//! ```text
//! statements = { [ name "=" ] value [ ";" | "," | "." ] }
//! value      = string | word | [ word ] open items close
//! items      = { value [ ( ":" | "=" ) value ] [ "," | ";" | "|" ] }
//! ```
//!
//! Items with `:` make a record. `;` and `|` end a row. A call stands for its argument, as in
//! `np.array([1, 2], dtype=int)`, unless it is a fact such as `block(1, 4)`.

use compact_str::CompactString;

use crate::error::{ParseError, Result, quoted};
use crate::limits::MOST_DEPTH;
use crate::node::{Content, Node, Syntax, Value, too_deep};

/// Calls that make a list of their arguments.
const LIST_MAKERS: [&str; 7] = [
    "c",
    "of",
    "asList",
    "listOf",
    "mutableListOf",
    "arrayOf",
    "intArrayOf",
];
/// Calls that would move the cells, so that their argument is not their value.
const REARRANGERS: [&str; 6] = ["t", "transpose", "flip", "fliplr", "flipud", "rot90"];

pub fn closing(bracket: char) -> char {
    match bracket {
        '[' => ']',
        '(' => ')',
        _ => '}',
    }
}

/// Parses `text`, which must have no comments. Its first value is called `name`. The words after the
/// last value, as in `[1, 3, 0, 2] in 12 steps`, are returned too.
pub fn parse<'a>(name: &str, text: &'a str, first_line: usize) -> Result<(Vec<Value>, &'a str)> {
    let mut parser = Parser {
        rest: text,
        line: first_line,
        depth: 0,
    };
    let mut values = Vec::new();
    let mut name = CompactString::from(name);
    // Values with no name, as in `(0, 2), (1, 6)`, are one list.
    let mut loose = Vec::new();
    while parser.peek().is_some() {
        let starts_fact = parser.starts_fact();
        let node = parser.value()?;
        match node.content {
            Content::Text(word) if name.is_empty() && loose.is_empty() && parser.take('=') => {
                name = word;
                continue;
            }
            Content::Text(word) if name.is_empty() => return Err(parser.unexpected(&word)),
            Content::Record(mut fact) if starts_fact => {
                let (name, arguments) = fact.remove(0);
                values.push(Value::new(&name, arguments, Syntax::Facts));
            }
            _ => loose.push(node),
        }
        parser.skip_reshape()?;
        if parser.is_at_prose() {
            break;
        }
        if parser.take(';') || parser.take('.') {
            values.extend(statement(&std::mem::take(&mut name), &mut loose));
        } else {
            parser.take(',');
        }
    }
    values.extend(statement(&name, &mut loose));
    Ok((values, parser.rest.trim()))
}

fn statement(name: &str, loose: &mut Vec<Node>) -> Option<Value> {
    let node = match loose.len() {
        0 | 1 => loose.pop()?,
        _ => Node::new(loose[0].line(), Content::List(std::mem::take(loose))),
    };
    Some(Value::new(name, node, Syntax::Other))
}

struct Parser<'a> {
    rest: &'a str,
    line: usize,
    depth: usize,
}

/// What stands between two brackets.
#[derive(Default)]
struct Items {
    /// The rows that `;` or `|` has ended.
    rows: Vec<Node>,
    items: Vec<Node>,
    fields: Vec<(CompactString, Node)>,
}

impl<'a> Parser<'a> {
    fn peek(&mut self) -> Option<char> {
        let rest = self.rest.trim_start();
        self.line += self.rest[..self.rest.len() - rest.len()]
            .matches('\n')
            .count();
        self.rest = rest;
        rest.chars().next()
    }

    fn take(&mut self, symbol: char) -> bool {
        let is_next = self.peek() == Some(symbol);
        if is_next {
            self.rest = &self.rest[symbol.len_utf8()..];
        }
        is_next
    }

    fn unexpected(&self, text: &str) -> ParseError {
        match text {
            "" => ParseError::at(self.line, "a value is missing at the end"),
            _ => ParseError::at(
                self.line,
                format!(
                    "{} has no place here",
                    quoted(text.lines().next().unwrap_or(text))
                ),
            ),
        }
    }

    fn word_length(&self) -> usize {
        self.rest
            .find(|symbol: char| symbol.is_whitespace() || "[](){},;:|=\"".contains(symbol))
            .unwrap_or(self.rest.len())
    }

    /// Whether a fact such as `name(1, 4)` comes next. A call that stands for a value is no fact.
    fn starts_fact(&self) -> bool {
        let (name, after) = self.rest.split_at(self.word_length());
        let is_name = name.starts_with(|first: char| first.is_ascii_lowercase())
            && !name.contains('.')
            && !LIST_MAKERS.contains(&name);
        let arguments = after
            .strip_prefix('(')
            .and_then(|rest| rest.split(')').next());
        self.depth == 0
            && is_name
            && arguments.is_some_and(|text| !text.contains(['[', '(', '{', '"', '\'']))
    }

    /// Whether only words follow a list, as in `[1, 3, 0, 2] in 12 steps`.
    fn is_at_prose(&self) -> bool {
        let starts_with_word = self
            .rest
            .strip_prefix(' ')
            .is_some_and(|rest| rest.starts_with(char::is_alphabetic));
        let is_short = self.rest.len() < 100
            && self
                .rest
                .split(' ')
                .filter(|word| word.parse::<f64>().is_ok())
                .count()
                <= 2;
        starts_with_word
            && is_short
            && crate::prose::has_word(self.rest)
            && !self.rest.contains(['[', '(', '{', '=', '\n'])
            && !self.rest.starts_with(" for ")
    }

    /// Skips NumPy's `.reshape(9, 9)`, which keeps the cells in their order.
    fn skip_reshape(&mut self) -> Result<()> {
        if let Some(rest) = self.rest.strip_prefix(".reshape") {
            self.rest = rest;
            self.value()?;
        }
        Ok(())
    }

    fn value(&mut self) -> Result<Node> {
        let first = self.peek();
        let line = self.line;
        if let Some(quote @ ('"' | '\'')) = first {
            return Ok(Node::of_text(line, &self.string(quote)?));
        }
        let is_fact = self.starts_fact();
        let word = self.word();
        if !word.is_empty() && !self.rest.starts_with(['(', '[']) {
            return Ok(Node::of_text(line, &unwrapped(word)));
        }
        let Some(bracket @ ('[' | '(' | '{')) = self.peek() else {
            return Err(self.unexpected(self.rest));
        };
        let mut items = self.items(bracket)?;
        if is_fact {
            return Ok(Node::new(
                line,
                Content::Record(vec![(
                    word.into(),
                    Node::new(line, Content::List(items.items)),
                )]),
            ));
        }
        if bracket == '(' && !word.is_empty() {
            return call(word, items.items, line);
        }
        if items.fields.is_empty() {
            items.end_row_if_any(line);
            let list = if items.rows.is_empty() {
                items.items
            } else {
                items.rows
            };
            return Ok(Node::new(line, Content::List(list)));
        }
        match items.items.first().or(items.rows.first()) {
            Some(stray) => Err(stray.error("this value has no key, though others have")),
            None => Ok(Node::new(line, Content::Record(items.fields))),
        }
    }

    fn word(&mut self) -> &'a str {
        // Java's `new int[][] {` counts as a plain opening bracket.
        if let Some(rest) = self.rest.strip_prefix("new ")
            && let Some(start) = rest.find('{')
        {
            self.rest = &rest[start..];
        }
        let (word, rest) = self.rest.split_at(self.word_length());
        self.rest = rest;
        word
    }

    fn string(&mut self, quote: char) -> Result<String> {
        let mut text = String::new();
        let mut symbols = self.rest[1..].chars();
        while let Some(symbol) = symbols.next().filter(|&symbol| symbol != '\n') {
            match symbol {
                '\\' => text.extend(symbols.next().map(|escaped| match escaped {
                    'n' => '\n',
                    't' => '\t',
                    other => other,
                })),
                _ if symbol == quote => {
                    self.rest = symbols.as_str();
                    return Ok(text);
                }
                _ => text.push(symbol),
            }
        }
        Err(ParseError::at(self.line, "the string has no closing quote"))
    }

    fn items(&mut self, bracket: char) -> Result<Items> {
        if self.depth == MOST_DEPTH {
            return Err(too_deep(self.line));
        }
        self.depth += 1;
        self.take(bracket);
        let mut items = Items::default();
        while !self.take(closing(bracket)) {
            if self.take(';') || self.take('|') {
                if self.peek().is_some() && self.rest.starts_with("int(") {
                    // Essence's index domain says nothing of the cells.
                    self.value()?;
                } else {
                    items.end_row(self.line);
                }
                continue;
            }
            let node = self.value()?;
            match node.content {
                Content::Text(key) if self.take(':') || self.take('=') => {
                    items.fields.push((key, self.value()?))
                }
                _ => items.items.push(node),
            }
            self.take(',');
        }
        self.depth -= 1;
        Ok(items)
    }
}

impl Items {
    fn end_row(&mut self, line: usize) {
        let line = self.items.first().map_or(line, Node::line);
        match &self.items[..] {
            [] => {}
            // OCaml and Julia put `;` between rows that have brackets of their own.
            [only] if only.items().is_some() => self.rows.append(&mut self.items),
            _ => self.rows.push(Node::new(
                line,
                Content::List(std::mem::take(&mut self.items)),
            )),
        }
    }

    fn end_row_if_any(&mut self, line: usize) {
        if !self.rows.is_empty() {
            self.end_row(line);
        }
    }
}

/// The value that a call stands for. Its keyword arguments have been dropped.
fn call(name: &str, mut arguments: Vec<Node>, line: usize) -> Result<Node> {
    let function = name.rsplit('.').next().unwrap_or(name);
    if LIST_MAKERS.contains(&function) {
        return Ok(Node::new(line, Content::List(arguments)));
    }
    // R fills a matrix by columns unless it is told otherwise.
    let is_r_matrix = name == "matrix"
        && arguments
            .first()
            .is_some_and(|cells| cells.flat().is_some());
    if REARRANGERS.contains(&function) || is_r_matrix {
        return Err(ParseError::at(
            line,
            format!(
                "{} may reorder the cells; write the rows themselves",
                quoted(name)
            ),
        ));
    }
    // Sizes and ranges may stand beside the cells.
    if arguments.iter().any(|argument| argument.text().is_none()) {
        arguments.retain(|argument| argument.text().is_none());
    }
    if arguments.len() != 1 {
        return Ok(Node::new(line, Content::List(arguments)));
    }
    let mut argument = arguments.remove(0);
    if let Content::Text(number) = &mut argument.content
        && name.starts_with('-')
    {
        number.insert(0, '-');
    }
    Ok(argument)
}

/// Takes the module off a constant such as `math.inf`, and turns `None` and its like into an empty
/// text.
fn unwrapped(word: &str) -> CompactString {
    let unsigned = word.trim_start_matches('-');
    let sign = &word[..word.len() - unsigned.len()];
    let modules = ["np.", "numpy.", "math."];
    match modules
        .iter()
        .find_map(|module| unsigned.strip_prefix(module))
    {
        Some(constant) => compact_str::format_compact!("{sign}{constant}"),
        None if ["None", "null", "nil"].contains(&word) => "".into(),
        None => word.into(),
    }
}
