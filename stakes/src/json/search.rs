//! Finding the stakes among whatever else a JSON document holds.

use serde_json::value::RawValue;

use super::document::{Document, Kind, Member};
use super::fields::{self, Field};
use crate::address::{is_address, is_full_address};
use crate::error::{Error, Problem};
use crate::limits::{MAX_COLUMNS, MAX_DEPTH, MAX_KEY_BYTES, MAX_ROWS, SAMPLE_ITEMS};
use crate::names;
use crate::number::{is_amount, is_number};

/// A value in the document, and the way to it.
#[derive(Clone)]
pub(super) struct Location<'a> {
    pub(super) value: &'a RawValue,
    /// The objects around it, outermost first.
    pub(super) wrappers: Vec<&'a RawValue>,
    /// The keys that lead to it, joined by dots.
    pub(super) path: String,
}

impl<'a> Location<'a> {
    fn inner(&self, member: &Member<'a>) -> Self {
        let (key, _) = member.key.split_at(member.key.floor_char_boundary(MAX_KEY_BYTES));
        let path = if self.wrappers.is_empty() { key.to_owned() } else { format!("{}.{key}", self.path) };
        Self { value: member.value, wrappers: [&self.wrappers[..], &[self.value]].concat(), path }
    }

    /// Whether it is under a key such as `balances` or `holdersPage2`.
    fn has_list_name(&self) -> bool {
        let key = self.path.rsplit('.').next().unwrap_or_default();
        let is_summary = names::has_listed_word("total totals", key);
        !is_summary && (names::mentions_stake(key) || names::words(key).iter().any(|word| names::is_wrapper(word)))
    }
}

/// A list or a map that looks as if it holds stakes.
struct List<'a> {
    location: Location<'a>,
    /// Whether it is an array of numbers alone.
    is_bare: bool,
    /// Whether its rows have a field of the chosen name.
    has_chosen_field: bool,
}

/// One search of one document.
pub(super) struct Search<'d, 'a> {
    pub(super) document: &'d Document<'a>,
    /// The caller's name for the stakes' column.
    pub(super) chosen: Option<&'d str>,
}

/// Where the stakes are.
pub(super) struct Found<'a> {
    pub(super) location: Location<'a>,
    /// Whether the caller's choice named this list, and so no column of it.
    pub(super) is_named_by_choice: bool,
}

impl<'a> Search<'_, 'a> {
    /// The one list of stakes under `root`. Several are refused, unless the caller's choice singles one out.
    pub(super) fn find(&self, root: &'a RawValue) -> Result<Found<'a>, Error> {
        let root = Location { value: root, wrappers: Vec::new(), path: String::new() };
        let mut lists = Vec::new();
        if Kind::of(root.value) == Kind::Object {
            self.collect(&root, &mut lists)?;
        }
        if let Some(found) = self.chosen_list(&lists) {
            return Ok(found);
        }

        // Numbers alone that lie deeper than a list with ids describe something else, as a proposal's `scores` do.
        let with_ids = lists.iter().filter(|list| !list.is_bare);
        if let Some(depth) = with_ids.map(|list| list.location.wrappers.len()).min() {
            lists.retain(|list| !list.is_bare || list.location.wrappers.len() <= depth);
        }
        let location = match &lists[..] {
            [] => self.follow_wrappers(root)?,
            [only] => only.location.clone(),
            [_, second, ..] => {
                let choices = lists.iter().map(|list| list.location.path.clone()).collect();
                return Err(Problem::SeveralLists(choices).at(self.document.line(second.location.value)));
            }
        };
        Ok(Found { location, is_named_by_choice: false })
    }

    /// The only list that has the chosen field, or else the only one that the choice names or starts with.
    fn chosen_list(&self, lists: &[List<'a>]) -> Option<Found<'a>> {
        let chosen = self.chosen?;
        let only = |test: &dyn Fn(&List) -> bool, is_named_by_choice: bool| {
            let mut passing = lists.iter().filter(|list| test(list));
            let first = passing.next()?;
            passing.next().is_none().then(|| Found { location: first.location.clone(), is_named_by_choice })
        };
        only(&|list| list.has_chosen_field, false).or_else(|| {
            // A lone list needs no choosing, so there the name is a column's.
            let is_named = |list: &List| lists.len() > 1 && names::ends_path(&list.location.path, chosen);
            only(&is_named, true)
        })
    }

    /// Adds the lists at or under `location`. It does not look for lists within a list.
    fn collect(&self, location: &Location<'a>, lists: &mut Vec<List<'a>>) -> Result<(), Error> {
        if Kind::of(location.value) == Kind::Array {
            let items = self.document.first_members(location.value, SAMPLE_ITEMS);
            lists.extend(self.as_list(location, &items)?);
            return Ok(());
        }
        let members = self.document.members(location.value, MAX_ROWS, Problem::TooManyRows)?;
        if let Some(list) = self.as_map(location, &members)? {
            lists.push(list);
            return Ok(());
        }
        for member in &members {
            // With this many, the file is refused whichever the rest are.
            let has_room = location.wrappers.len() < MAX_DEPTH && lists.len() < MAX_COLUMNS;
            if has_room && Kind::of(member.value) != Kind::Scalar {
                self.collect(&location.inner(member), lists)?;
            }
        }
        Ok(())
    }

    /// The array that starts with `items`, if they look like stakes.
    fn as_list(&self, location: &Location<'a>, items: &[Member<'a>]) -> Result<Option<List<'a>>, Error> {
        let rows = self.sample(items)?;
        let is_bare = rows.is_empty();
        let holds_stakes = if is_bare {
            location.has_list_name() && items.iter().any(|item| holds_number(item.value))
        } else {
            rows.iter().any(|row| self.has_stake_field(location, row) || pairs_id_with_number(row))
        };
        Ok(holds_stakes.then(|| self.list(location, &rows, is_bare)))
    }

    /// The object with these `members`, if its keys are holders and its values their stakes.
    fn as_map(&self, location: &Location<'a>, members: &[Member<'a>]) -> Result<Option<List<'a>>, Error> {
        let are_all = |kind: Kind| members.iter().all(|member| Kind::of(member.value) == kind);
        let has_addresses = members.iter().any(|member| is_address(&member.key));
        let mut rows = Vec::new();
        if has_addresses || are_all(Kind::Object) {
            let objects = members.iter().filter(|member| Kind::of(member.value) == Kind::Object);
            rows = self.sample(objects.take(SAMPLE_ITEMS))?;
        }

        let holds_stakes = if has_addresses {
            // The top of the file is not passed over for a list within it, as that would drop these holders.
            let has_amounts = members.iter().any(|member| is_amount(member.value.get().trim_matches('"')));
            location.wrappers.is_empty() || has_amounts || rows.iter().flatten().any(could_be_stake)
        } else if are_all(Kind::Scalar) {
            let is_one_record = members.iter().any(|member| names::is_stake(&member.key));
            let are_numbers = !members.is_empty() && members.iter().all(|member| holds_number(member.value));
            location.has_list_name() && are_numbers && !is_one_record
        } else {
            let has_wrapper_key = members.iter().any(|member| names::is_wrapper(&member.key));
            let has_own_stake =
                |row: &Vec<Field>| row.iter().any(|field| !field.is_nested && self.is_stake(location, field));
            rows.len() > 1 && !has_wrapper_key && rows.iter().all(has_own_stake)
        };
        Ok(holds_stakes.then(|| self.list(location, &rows, false)))
    }

    fn list(&self, location: &Location<'a>, rows: &[Vec<Field>], is_bare: bool) -> List<'a> {
        let has_chosen_field = rows.iter().flatten().any(|field| self.is_chosen(location, field));
        List { location: location.clone(), is_bare, has_chosen_field }
    }

    /// The fields of those `members` that are objects or arrays.
    fn sample<'m>(&self, members: impl IntoIterator<Item = &'m Member<'a>>) -> Result<Vec<Vec<Field>>, Error>
    where
        'a: 'm,
    {
        let mut rows = Vec::new();
        for member in members {
            // What is too wide for a row may be a list itself, or a layer of a Merkle tree.
            let width = self.document.first_members(member.value, MAX_COLUMNS + 1).len();
            if Kind::of(member.value) != Kind::Scalar {
                rows.push(if width > MAX_COLUMNS { Vec::new() } else { fields::of(self.document, member.value)? });
            }
        }
        Ok(rows)
    }

    fn has_stake_field(&self, location: &Location, row: &[Field]) -> bool {
        row.iter().any(|field| self.is_stake(location, field))
    }

    fn is_stake(&self, location: &Location, field: &Field) -> bool {
        self.is_chosen(location, field) || (names::mentions_stake(&field.key) && is_amount(&field.cell))
    }

    fn is_chosen(&self, location: &Location, field: &Field) -> bool {
        self.chosen.is_some_and(|chosen| names::ends_path(&format!("{}.{}", location.path, field.key), chosen))
    }

    /// Where nothing looks like stakes, follows wrapper keys as far as they lead. Reading that value gives the error.
    fn follow_wrappers(&self, mut location: Location<'a>) -> Result<Location<'a>, Error> {
        while Kind::of(location.value) != Kind::Array {
            let members = self.document.members(location.value, MAX_ROWS, Problem::TooManyRows)?;
            let Some(member) = wrapped_member(&members) else { break };
            if location.wrappers.len() == MAX_DEPTH {
                return Err(Problem::TooDeep.at(self.document.line(member.value)));
            }
            location = location.inner(member);
        }
        Ok(location)
    }
}

fn holds_number(value: &RawValue) -> bool {
    is_number(value.get().trim_matches('"'))
}

/// Whether `field` is an amount, and its name does not rule it out. The fields of an array have no names.
fn could_be_stake(field: &Field) -> bool {
    is_amount(&field.cell) && (field.key.is_empty() || !names::is_never_stake(&field.key))
}

/// Whether `row` has a possible stake, and a holder's address. In an array, any text will do for that.
fn pairs_id_with_number(row: &[Field]) -> bool {
    let is_id = |field: &Field| {
        let is_text_in_array = field.key.is_empty() && !field.cell.is_empty() && !is_amount(&field.cell);
        is_text_in_array || (is_full_address(&field.cell) && !names::is_non_holder(&field.key))
    };
    row.iter().any(is_id) && row.iter().any(could_be_stake)
}

/// The member that an object wraps: the one nested value under a usual key, or else the one nested value of all, unless
/// the object may itself be a map of holders.
fn wrapped_member<'m, 'a>(members: &'m [Member<'a>]) -> Option<&'m Member<'a>> {
    let nested: Vec<&Member> = members.iter().filter(|member| Kind::of(member.value) != Kind::Scalar).collect();
    let under_usual_keys: Vec<_> = nested.iter().filter(|member| names::is_wrapper(&member.key)).collect();
    if let [only] = under_usual_keys[..] {
        return Some(only);
    }

    let [only] = nested[..] else { return None };
    if is_address(&only.key) {
        return None;
    }
    // Numbers beside the nested value may be stakes. Beside a list of rows, they are counts and the like.
    let has_numbers = members.iter().any(|member| holds_number(member.value));
    if has_numbers && !is_list_of_rows(only.value) {
        return None;
    }
    Some(only)
}

/// Whether `value` is an array that starts with an object or an array.
fn is_list_of_rows(value: &RawValue) -> bool {
    let Some(items) = value.get().strip_prefix('[') else { return false };
    items.trim_start().starts_with(['{', '['])
}
