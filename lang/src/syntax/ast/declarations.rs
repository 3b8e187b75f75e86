//! Files, classes and their members.

use std::cell::OnceCell;

use super::{Block, Expr, Ident, Span, Type, TypeParameter};
use crate::source::FileId;

/// One source file.
#[derive(Debug)]
pub struct CompilationUnit {
    pub file: FileId,
    /// Empty in the unnamed package.
    pub package: Vec<Ident>,
    pub imports: Vec<Import>,
    pub classes: Vec<ClassDecl>,
}

#[derive(Debug)]
pub struct Import {
    pub is_static: bool,
    /// Without the `*` of a wildcard import.
    pub path: Vec<Ident>,
    pub is_wildcard: bool,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Modifier {
    Public,
    Protected,
    Private,
    Abstract,
    Static,
    Final,
    Sealed,
    NonSealed,
    Default,
    Synchronized,
    Native,
    Transient,
    Volatile,
    Strictfp,
}

impl Modifier {
    /// The word as it is written.
    pub fn keyword(self) -> &'static str {
        match self {
            Modifier::Public => "public",
            Modifier::Protected => "protected",
            Modifier::Private => "private",
            Modifier::Abstract => "abstract",
            Modifier::Static => "static",
            Modifier::Final => "final",
            Modifier::Sealed => "sealed",
            Modifier::NonSealed => "non-sealed",
            Modifier::Default => "default",
            Modifier::Synchronized => "synchronized",
            Modifier::Native => "native",
            Modifier::Transient => "transient",
            Modifier::Volatile => "volatile",
            Modifier::Strictfp => "strictfp",
        }
    }
}

/// The parser rejects a repeated modifier, but not one that is out of place.
#[derive(Debug, Default)]
pub struct Modifiers {
    pub keywords: Vec<(Modifier, Span)>,
    pub annotations: Vec<Annotation>,
}

impl Modifiers {
    pub fn has(&self, modifier: Modifier) -> bool {
        self.span_of(modifier).is_some()
    }

    pub fn span_of(&self, modifier: Modifier) -> Option<Span> {
        self.keywords.iter().find(|(keyword, _)| *keyword == modifier).map(|&(_, span)| span)
    }

    /// The annotation with this simple name, however it is qualified.
    pub fn annotation(&self, simple_name: &str) -> Option<&Annotation> {
        self.annotations.iter().find(|it| it.name.last().is_some_and(|last| last.name == simple_name))
    }
}

/// A use of an annotation. Its arguments mean nothing to a run and are not kept.
#[derive(Debug)]
pub struct Annotation {
    pub name: Vec<Ident>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Interface,
    Enum,
    Record,
    Annotation,
}

#[derive(Debug)]
pub struct ClassDecl {
    pub modifiers: Modifiers,
    pub kind: ClassKind,
    pub name: Ident,
    pub type_parameters: Vec<TypeParameter>,
    /// What a class extends.
    pub superclass: Option<Type>,
    /// What a class, enum or record implements, or what an interface extends.
    pub interfaces: Vec<Type>,
    pub permits: Vec<Type>,
    pub record_components: Vec<Parameter>,
    pub enum_constants: Vec<EnumConstant>,
    pub members: Vec<Member>,
    pub span: Span,
}

#[derive(Debug)]
pub struct EnumConstant {
    pub name: Ident,
    pub arguments: Vec<Expr>,
    pub body: Option<ClassBody>,
}

/// The body of an anonymous class or an enum constant.
#[derive(Debug)]
pub struct ClassBody {
    pub members: Vec<Member>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Member {
    Field(Variables),
    /// A method or a constructor.
    Method(MethodDecl),
    /// The same in the library.
    Skipped(SkippedMethod),
    Initializer {
        is_static: bool,
        body: Block,
    },
    Class(ClassDecl),
}

/// A declaration of fields or local variables: `final int a = 1, b[];`.
#[derive(Debug)]
pub struct Variables {
    pub modifiers: Modifiers,
    pub declarators: Vec<Declarator>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Declarator {
    pub ty: Type,
    pub name: Ident,
    pub initializer: Option<Expr>,
}

#[derive(Debug)]
pub struct MethodDecl {
    pub modifiers: Modifiers,
    pub type_parameters: Vec<TypeParameter>,
    /// `None` for a constructor. The parser has checked that a constructor is named after its class.
    pub result: Option<Type>,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    /// Whether this is a record's constructor without a parameter list.
    pub is_compact_constructor: bool,
    pub throws: Vec<Type>,
    pub body: Option<Body>,
}

/// A method or constructor of which only the name has been read. Most of the library's are never
/// asked for; [`Sources::method`](crate::source::Sources::method) parses the others.
#[derive(Debug)]
pub struct SkippedMethod {
    pub name: Ident,
    pub has_body: bool,
    pub span: Span,
    pub(crate) parsed: OnceCell<Box<MethodDecl>>,
}

/// A parameter, record component, pattern variable or the variable of a for-each loop.
#[derive(Debug)]
pub struct Parameter {
    pub modifiers: Modifiers,
    /// For `int... a` this is `int[]`.
    pub ty: Type,
    pub is_varargs: bool,
    pub name: Ident,
}

/// The body of a method or constructor. Read it with [`Sources::body`](crate::source::Sources::body):
/// in the library it is parsed only then.
#[derive(Debug)]
pub struct Body {
    /// From the opening brace to the closing one.
    pub span: Span,
    pub(crate) parsed: OnceCell<Block>,
}

impl Body {
    pub(crate) fn skipped(span: Span) -> Body {
        Body { span, parsed: OnceCell::new() }
    }
}

impl From<Block> for Body {
    fn from(block: Block) -> Body {
        Body { span: block.span, parsed: block.into() }
    }
}
