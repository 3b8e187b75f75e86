//! Reading the outline of a file without the cost of parsing all of it.

use logos::Logos;

use super::token::{self, Kind, Token};

/// Watches the tokens of a well-formed file go by, and tells where the header of a method ends.
#[derive(Default)]
pub(super) struct MethodFinder {
    member: MemberSoFar,
    /// Open parentheses, and open braces other than those of class bodies.
    nesting: u32,
    /// Whether an enum's constants are still to end. They look like constructors.
    in_enum_constants: bool,
}

/// What the member that is being read has shown, outside any nesting.
#[derive(Default)]
struct MemberSoFar {
    first: Option<usize>,
    class_keyword: Option<Kind>,
    /// The token before its parameters.
    name: Option<usize>,
    has_initializer: bool,
}

/// The header of a method or constructor, by the indices of two of its tokens.
pub(super) struct Header {
    pub first: usize,
    pub name: usize,
}

impl MethodFinder {
    /// Takes the token that follows `earlier`, and answers if it is the `;` or `{` after a header. The
    /// caller then skips the body, its closing brace included.
    pub(super) fn ends_header(&mut self, kind: Kind, text: &[u8], earlier: &[Token]) -> Option<Header> {
        self.member.first.get_or_insert(earlier.len());
        let is_code = self.nesting > 0 || self.member.has_initializer || self.in_enum_constants;
        match kind {
            Kind::OpenParen => {
                let is_annotation = matches!(earlier, [.., Token { kind: Kind::At, .. }, _]);
                self.member.name =
                    self.member.name.or((!is_code && !is_annotation).then(|| earlier.len() - 1));
                self.nesting += 1;
            }
            Kind::OpenBrace if is_code => self.nesting += 1,
            Kind::OpenBrace => return self.open_brace(),
            Kind::CloseParen | Kind::CloseBrace if self.nesting > 0 => {
                self.nesting -= 1;
                // What follows an initialiser block is a new member.
                self.member.first =
                    self.member.first.filter(|_| self.nesting > 0 || kind == Kind::CloseParen);
            }
            _ if self.nesting > 0 => {}
            Kind::Semicolon | Kind::CloseBrace => return std::mem::take(self).member.header(),
            Kind::Assign => self.member.has_initializer = true,
            Kind::Class | Kind::Interface | Kind::Enum => self.member.class_keyword = Some(kind),
            Kind::Identifier if text == b"record" => self.member.class_keyword = Some(Kind::Record),
            _ => {}
        }
        None
    }

    fn open_brace(&mut self) -> Option<Header> {
        let member = std::mem::take(&mut self.member);
        match member.class_keyword {
            None if member.name.is_some() => return member.header(),
            // `record` may also be a method's name. Then the body is code, which is never skipped in part.
            None | Some(Kind::Record) => self.nesting += 1,
            Some(keyword) => self.in_enum_constants = keyword == Kind::Enum,
        }
        None
    }
}

impl MemberSoFar {
    fn header(self) -> Option<Header> {
        Some(Header { first: self.first?, name: self.name? })
    }
}

/// The length of the rest of a block whose `{` has been read, including its `}`.
pub(super) fn block_length(rest: &[u8]) -> Option<usize> {
    let mut depth = 1;
    let mut at = 0;
    while depth > 0 {
        at += rest[at..].iter().position(|byte| matches!(byte, b'{' | b'}' | b'"' | b'\'' | b'/'))?;
        at += match &rest[at..] {
            [b'"', b'"', b'"', after @ ..] => 3 + token::text_block_length(after)?,
            [quote @ (b'"' | b'\''), after @ ..] => 1 + token::quoted_length(after, *quote)?,
            [b'/', b'/', after @ ..] => 2 + token::line_length(after),
            [b'/', b'*', after @ ..] => 2 + token::comment_length(after)?,
            other => {
                depth += i32::from(other[0] == b'{') - i32::from(other[0] == b'}');
                1
            }
        };
    }
    Some(at)
}

/// What a file seems to declare, judging by its tokens. A file with errors has a summary too.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Summary {
    pub package: String,
    /// The top-level classes, and whether each is public.
    pub classes: Vec<(String, bool)>,
    /// Whether `void main(` occurs.
    pub has_main: bool,
}

impl Summary {
    pub fn of(source: &str) -> Summary {
        let mut summary = Summary::default();
        let (mut depth, mut in_package, mut is_public) = (0_u32, false, false);
        let mut is_compact = false;
        let mut previous = (Kind::StartUnit, "");
        for (kind, range) in Kind::lexer(source.as_bytes()).spanned() {
            let (Ok(kind), Some(text)) = (kind, source.get(range)) else { continue };
            match kind {
                Kind::Comment => continue,
                Kind::Identifier | Kind::Dot if in_package => summary.package.push_str(text),
                Kind::OpenBrace => depth += 1,
                Kind::CloseBrace => depth = depth.saturating_sub(1),
                Kind::Identifier if text == "main" && previous.0 == Kind::Void => {
                    summary.has_main = true;
                    is_compact |= depth == 0;
                }
                _ => in_package = kind == Kind::Package,
            }
            if depth == 0 {
                is_public |= text == "public";
                if kind == Kind::Identifier && matches!(previous.1, "class" | "interface" | "enum" | "record")
                {
                    summary.classes.push((text.to_owned(), std::mem::take(&mut is_public)));
                }
            }
            previous = (kind, text);
        }
        // The classes of a compact file are members, which no other file can see.
        summary.classes.retain(|_| !is_compact);
        summary
    }

    pub fn declares(&self, class: &str) -> bool {
        self.classes.iter().any(|(name, _)| name == class)
    }
}
