//! What may separate the cells of a row.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delimiter {
    Tab,
    Semicolon,
    Bar,
    Comma,
    Space,
    /// Nothing separates cells: each line is one.
    BareList,
}

impl Delimiter {
    /// Those that cannot be part of a number come first, so they win a tie.
    pub(super) const ALL: [Self; 6] = [Self::Tab, Self::Semicolon, Self::Bar, Self::Comma, Self::Space, Self::BareList];

    /// Whether a number could be mistaken for two cells, or the reverse, as with `1,5` and `1 500`.
    pub(super) fn is_ambiguous_in_numbers(self) -> bool {
        matches!(self, Self::Comma | Self::Space | Self::BareList)
    }

    pub(super) fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Semicolon => b';',
            Self::Bar => b'|',
            Self::Comma => b',',
            Self::Space => b' ',
            // Decoded text has no NUL, so this splits nothing.
            Self::BareList => 0,
        }
    }
}
