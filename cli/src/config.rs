//! The small files that people write, in TOML or JSON.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use maacew::{Policy, Schema};
use maacew_client::host::MAX_BYTES;
use maacew_client::input::{PolicyFile, SchemaFile, Values, ValuesFile};
use maacew_client::native::files;
use maacew_client::text;
use serde::de::DeserializeOwned;
use toml::de::{DeTable, DeValue};

use crate::ui;

const MAX_TEXT_BYTES: u64 = 1 << 20;

/// Reads a small text file, in any encoding that an editor saves.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    let bytes = files::read(path, MAX_TEXT_BYTES)?;
    text::decode(&bytes).with_context(|| cannot_use(path))
}

/// Reads TOML, or JSON if the text starts with a brace. Errors give the line's number and never the line, as the file
/// may be a secret that was named by mistake.
pub(crate) fn read<T: DeserializeOwned>(path: &Path) -> Result<T> {
    let text = read_text(path)?;
    let value = parse(&text).with_context(|| cannot_use(path))?;
    if let Some((line, invisible)) = first_invisible_character(&text) {
        ui::notice(&format!(
            "{path:?} has U+{:04X} on line {line}, a character that is invisible or looks like a space. A value with \
             it does not match the same value without it.",
            u32::from(invisible)
        ));
    }
    Ok(value)
}

pub(crate) fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    ensure!(!text.trim().is_empty(), "the file is empty");
    ensure!(!text.trim_start().starts_with("```"), "it is in a Markdown fence. Remove the lines of ``` around it");
    let is_comment = |line: &str| ["//", "/*", "* ", "*/", "#"].iter().any(|mark| line.starts_with(mark));
    let first_line = text.lines().map(str::trim).find(|line| !line.is_empty() && !is_comment(line));
    if !first_line.is_some_and(|line| line.starts_with('{')) {
        return parse_toml(text).map_err(|error| {
            let start = error.span().map_or(0, |span| span.start);
            let line = 1 + text.bytes().take(start).filter(|byte| *byte == b'\n').count();
            anyhow!("line {line}: {}", error.message())
        });
    }
    match serde_json::from_str(text) {
        Ok(value) => Ok(value),
        Err(error) if error.is_syntax() && stops_at_comment(text, &error) => {
            bail!("line {}: JSON has no comments. Remove them, or write TOML", error.line())
        }
        Err(error) => Err(error.into()),
    }
}

fn stops_at_comment(text: &str, error: &serde_json::Error) -> bool {
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    matches!(line.as_bytes().get(error.column().saturating_sub(1)), Some(b'/' | b'#'))
}

fn parse_toml<T: DeserializeOwned>(text: &str) -> Result<T, toml::de::Error> {
    let mut table = DeTable::parse(text)?;
    for (_, value) in table.get_mut().iter_mut() {
        keep_as_text(value.get_mut());
    }
    T::deserialize(toml::de::Deserializer::from(table))
}

/// TOML takes an address without quotes for a number that is too large, and `1e18` for one that may be rounded. As
/// text, they go to the parsers that every flag goes to.
fn keep_as_text(value: &mut DeValue<'_>) {
    /// Any more may not fit TOML's 63 bits.
    const SAFE_DIGITS: usize = 15;
    match value {
        DeValue::Integer(number) if number.as_str().len() > SAFE_DIGITS => {
            *value = DeValue::String(number.to_string().into());
        }
        DeValue::Float(number) if number.as_str().contains(['e', 'E']) => {
            *value = DeValue::String(number.to_string().into());
        }
        DeValue::Array(items) => items.iter_mut().for_each(|item| keep_as_text(item.get_mut())),
        DeValue::Table(table) => table.iter_mut().for_each(|(_, item)| keep_as_text(item.get_mut())),
        _ => {}
    }
}

/// The first character that a reader would take for a space or not see at all, as text pasted from a page has.
fn first_invisible_character(text: &str) -> Option<(usize, char)> {
    let is_invisible = |c: &char| {
        let is_other_space = c.is_whitespace() && !c.is_ascii();
        is_other_space
            || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
    };
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim_start().starts_with('#'));
    lines.find_map(|(number, line)| Some((number, line.chars().find(is_invisible)?)))
}

/// With no file, the schema has no attribute and no claim.
pub(crate) fn read_schema(path: Option<&Path>) -> Result<Schema> {
    let Some(path) = path else { return Ok(Schema::default()) };
    read::<SchemaFile>(path)?.resolve().with_context(|| cannot_use(path))
}

/// The values, and the file that has them as they are written. With no file, there are none.
pub(crate) fn read_values(path: Option<&Path>, schema: &Schema) -> Result<(Values, ValuesFile)> {
    let Some(path) = path else { return Ok((ValuesFile::default().resolve(schema)?, ValuesFile::default())) };
    let file: ValuesFile = read(path)?;
    Ok((file.resolve(schema).with_context(|| cannot_use(path))?, file))
}

/// Circuits' keys are looked for beside the policy.
pub(crate) fn read_policy(path: &Path, schema: &Schema) -> Result<Policy> {
    let file: PolicyFile = read(path)?;
    let keys = read_keys(&file, path.parent().unwrap_or(path))?;
    file.resolve(schema, &keys).with_context(|| cannot_use(path))
}

/// A policy's text, whose keys are in `folder`, with the content of each.
pub(crate) fn parse_policy(text: &str, folder: &Path, schema: &Schema) -> Result<(Policy, Vec<Vec<u8>>)> {
    let file: PolicyFile = parse(text)?;
    let keys = read_keys(&file, folder)?;
    Ok((file.resolve(schema, &keys)?, keys))
}

fn read_keys(file: &PolicyFile, folder: &Path) -> Result<Vec<Vec<u8>>> {
    let mut keys = Vec::new();
    for name in file.keys() {
        let bytes = files::read(&folder.join(name), MAX_BYTES)?;
        // Ours is binary, and snarkjs's is text in whatever encoding an editor or a shell left it.
        keys.push(match text::decode(&bytes) {
            Ok(json) if !bytes.starts_with(b"maacew/") => json.into_bytes(),
            _ => bytes,
        });
    }
    Ok(keys)
}

/// What every error about a file's content starts with.
pub(crate) fn cannot_use(path: &Path) -> String {
    format!("cannot use {path:?}")
}
