//! Signs that an API's reply is only a part of the list. Taken as whole, it would leave holders with nothing.

use serde_json::value::RawValue;

use super::document::{Document, Kind, Member};
use super::search::Location;
use crate::error::{Error, Problem};
use crate::limits::MAX_ROWS;
use crate::names;

/// Keys that have a value only if something is missing: a way to another page, or a query's errors.
const MORE_KEYS: &str = "next nextpage nextpageparams nextpagetoken nextpageurl nextcursor nexturi nexturl nextlink \
    nextoffset nextkey nexttoken cursor pagekey paginationtoken continuation continuationtoken more hasmore hasnext \
    hasnextpage prev previous hasprevious haspreviouspage truncated istruncated errors offset skip";
/// Keys that give the length of the whole list.
const LENGTH_KEYS: &str = "totalcount totalrowcount totalrows totalitems totalresults totalrecords totalelements";
/// Keys that are above 1 only if there is more than one page.
const PAGE_KEYS: &str = "page pagenumber currentpage pages totalpages pagecount lastpage";
/// Keys that show their object to be about paging. Only there is a `total` a length, and not a sum of stakes.
const PAGING_KEYS: &str = "page pagenumber pagesize perpage limit offset next nextkey cursor";
/// Keys of the objects in which APIs describe a page.
const PAGE_INFO_KEYS: &str = "pagination paging pageinfo page meta metadata links cursor";

/// The Graph's default and largest page. Snapshot's largest is also 1,000.
const GRAPHQL_PAGE_SIZES: [usize; 2] = [100, 1000];
const ETHERSCAN_PAGE_SIZES: [usize; 3] = [100, 1000, 10_000];

/// Refuses the list at `location`, which has `row_count` rows, if the JSON around it shows that there are more.
pub(super) fn refuse_partial<'a>(
    document: &Document<'a>,
    location: &Location<'a>,
    row_count: usize,
) -> Result<(), Error> {
    let mut describes_paging = false;
    for object in describing_objects(document, location) {
        let members = document.first_members(object, MAX_ROWS);
        let is_about_paging = members.iter().any(|member| names::is_listed(PAGING_KEYS, &member.key));
        for member in &members {
            if shows_more(document, member, row_count, is_about_paging) {
                return Err(Problem::Partial(member.key.clone()).at(document.line(member.value)));
            }
            describes_paging |= is_paging_marker(&member.key);
        }
    }
    if !describes_paging && fills_a_page(document, location, row_count) {
        return Err(Problem::FullPage(row_count).at(document.line(location.value)));
    }
    Ok(())
}

/// The objects around the list, and those beside it that describe the page.
fn describing_objects<'a>(document: &Document<'a>, location: &Location<'a>) -> Vec<&'a RawValue> {
    let mut objects = location.wrappers.clone();
    for &wrapper in &location.wrappers {
        for outer in page_infos(document, wrapper) {
            objects.push(outer);
            // As in `meta.pagination`.
            objects.extend(page_infos(document, outer));
        }
    }
    objects.retain(|object| !std::ptr::eq(*object, location.value));
    objects
}

fn page_infos<'a>(document: &Document<'a>, object: &'a RawValue) -> Vec<&'a RawValue> {
    let members = document.first_members(object, MAX_ROWS);
    members.into_iter().filter(is_page_info).map(|member| member.value).collect()
}

fn is_page_info(member: &Member) -> bool {
    Kind::of(member.value) == Kind::Object && names::is_listed(PAGE_INFO_KEYS, &member.key)
}

fn is_paging_marker(key: &str) -> bool {
    names::is_listed(MORE_KEYS, key) || names::is_listed(LENGTH_KEYS, key)
}

fn shows_more<'a>(document: &Document<'a>, member: &Member<'a>, row_count: usize, is_about_paging: bool) -> bool {
    if is_page_info(member) {
        return false;
    }
    if names::is_listed(MORE_KEYS, &member.key) {
        return has_value(document, member.value);
    }
    let Ok(number) = member.value.get().trim_matches('"').parse::<usize>() else { return false };
    let is_paged_total = is_about_paging && names::is_listed("total count", &member.key);
    if is_paged_total || names::is_listed(LENGTH_KEYS, &member.key) {
        return number > row_count;
    }
    names::is_listed(PAGE_KEYS, &member.key) && number > 1
}

fn has_value<'a>(document: &Document<'a>, value: &'a RawValue) -> bool {
    match Kind::of(value) {
        Kind::Scalar => !matches!(value.get().trim_matches('"'), "" | "null" | "false" | "0"),
        Kind::Object | Kind::Array => !document.first_members(value, 1).is_empty(),
    }
}

/// The Graph, Snapshot and Etherscan do not mark a page. The only sign is a list that is exactly as long as one.
fn fills_a_page<'a>(document: &Document<'a>, location: &Location<'a>, row_count: usize) -> bool {
    if Kind::of(location.value) != Kind::Array {
        return false;
    }
    match location.wrappers[..] {
        [_, _] => location.path.starts_with("data.") && GRAPHQL_PAGE_SIZES.contains(&row_count),
        [reply] if location.path == "result" => {
            let has_status = document.first_members(reply, MAX_ROWS).iter().any(|member| member.key == "status");
            has_status && ETHERSCAN_PAGE_SIZES.contains(&row_count)
        }
        _ => false,
    }
}
