//! Random expressions. Each has exactly the type asked for, and can stand as an operand.

use super::program::Generator;
use super::types::Primitive::{self, *};
use super::types::{INTEGERS, NUMBERS, PRIMITIVES, Type};

/// So many of [`BOOLEANS`] compare numbers.
const COMPARISONS: usize = 8;

const BOOLEANS: &[&str] = &[
    "(`number` < `number`)",
    "(`number` <= `number`)",
    "(`number` > `number`)",
    "(`number` >= `number`)",
    "(`number` == +`number`)",
    "(+`number` != `number`)",
    "(!(`double` < `number`))",
    "(!(`float` >= `number`))",
    "(!`boolean`)",
    "(`boolean` && `boolean`)",
    "(`boolean` || `Boolean`)",
    "(`boolean` || `boolean` && !`boolean`)",
    "(`boolean` & `boolean` | `boolean`)",
    "(`boolean` ^ `Boolean` == `boolean`)",
    "(`Object` instanceof Number)",
    "(`Base` instanceof Derived)",
    "(`Object` == null)",
    "(`Colour` != `Colour`)",
    "`String`.equals(`Object`)",
    "`Pair`.equals(`Pair`)",
];

const INTS: &[&str] = &[
    "`Base`.work(`into int`)",
    "`Base`.new Inner().work(`int`)",
    "`Colour`.mix(`int`)",
    "`Colour`.compareTo(`Colour`)",
    "`Pair`.left()",
    "`String`.length()",
    "`String`.hashCode()",
    "`long[]`.length",
    "call(`Op`, `into int`)",
    "call(`Op`, `int`)",
    "Math.max(`int`, `char`)",
    "Math.round(`float`)",
    "Lazy.value",
];

const LONGS: &[&str] = &[
    "`Base`.size(`int`)",
    "`Pair`.size(`int`)",
    "sum()",
    "sum(`into long`, `into long`, `into long`)",
    "sum(`long[]`)",
    "Math.abs(`long`)",
    "Math.round(`double`)",
];

const DOUBLES: &[&str] =
    &["`Base`.secret(`int`)", "`Pair`.right()", "Math.min(`double`, `number`)", "Math.sqrt(`number`)"];

const STRINGS: &[&str] = &[
    "cut(`String` + `printable`)",
    "cut(`printable` + `String` + `printable` + `printable`)",
    "cut(`number` + `number` + `String` + (`number` + `number`))",
    "cut(`String` + (`printable` + `String`))",
    "String.valueOf(`printable`)",
    "`Colour`.name()",
    "cut(new StringBuilder().append(`printable`).append(`printable`).toString())",
];

const OBJECTS: &[&str] =
    &["((Object) `printable`)", "((Object) (`boolean` ? `printable` : `printable`))", "`Base`.label(`int`)"];

const BASES: &[&str] = &["new Base(`int`)", "((Base) new Derived(`into int`))", "((Base) (Derived) `Base`)"];

impl Generator {
    pub fn expression(&mut self, of: Type) -> String {
        if self.scope.depth == 0 || self.below(5) == 0 {
            return self.leaf(of);
        }
        self.nested(|this| match (this.below(10), of) {
            (0..5, Type::Plain(Boolean)) if this.scope.is_constant => {
                this.fill_one_of(&BOOLEANS[..COMPARISONS])
            }
            (_, Type::Plain(Boolean)) if this.scope.is_constant => {
                this.fill("(!`boolean` ^ `boolean` && `boolean`)")
            }
            (_, Type::Plain(it)) if this.scope.is_constant => this.arithmetic(it),
            (9, Type::Plain(_)) if this.below(2) == 0 => {
                this.scope.is_constant = true;
                this.scope.depth += 1;
                this.expression(of)
            }
            (0..3, _) => this.of_any_type(of),
            (3 | 4, Type::Plain(it) | Type::Boxed(it)) => format!("({})", this.update(of, it)),
            (5, Type::Plain(it)) => this.fill_one_of(&[
                &format!("trace(`{of}`)"),
                &format!("make_{of}(`into int`, `into long`, `into double`)"),
                &format!("(({of}) `{}`)", Type::Boxed(it)),
            ]),
            (_, Type::Plain(Boolean)) => this.fill_one_of(BOOLEANS),
            (6, Type::Plain(Int)) => this.fill_one_of(INTS),
            (6, Type::Plain(Long)) => this.fill_one_of(LONGS),
            (6, Type::Plain(Double)) => this.fill_one_of(DOUBLES),
            (_, Type::Plain(it)) => this.arithmetic(it),
            (_, Type::Boxed(it)) => this.fill(&format!("(({of}) `{}`)", Type::Plain(it))),
            (_, Type::Array(it)) => this.fill_one_of(&[
                &format!("(new {of} {{`into {0}`, `into {0}`, `into {0}`}})", Type::Plain(it)),
                &format!("(new {}[`index` + 2])", Type::Plain(it)),
                &format!("(new {of}[] {{`{of}`, `{of}`, {{}}}})[`index`]"),
                &format!("`{of}`.clone()"),
            ]),
            (_, Type::Class("String")) => this.fill_one_of(STRINGS),
            (_, Type::Class("Object")) => this.fill_one_of(OBJECTS),
            (_, Type::Class("Base")) => this.fill_one_of(BASES),
            (_, Type::Class("Colour")) => this.fill("Colour.values()[`index`]"),
            (_, Type::Class("Pair")) => this.fill("new Pair(`into int`, `into double`)"),
            (_, Type::Class(_)) => this.function(),
        })
    }

    fn leaf(&mut self, of: Type) -> String {
        let locals: Vec<_> = self.scope.locals.iter().filter(|it| it.of == of).cloned().collect();
        match self.below(5) {
            _ if self.scope.is_constant => self.literal(of),
            0..3 if !locals.is_empty() => self.pick(&locals).name,
            0 | 3 => self.variable(of),
            _ => self.literal(of),
        }
    }

    pub fn literal(&mut self, of: Type) -> String {
        match of {
            Type::Plain(it) => self.pick_word(it.literals()).into(),
            Type::Boxed(_) | Type::Class("String" | "Object") if self.below(25) == 0 => {
                format!("(({of}) null)")
            }
            Type::Boxed(it) => format!("{of}.valueOf({})", self.literal(Type::Plain(it))),
            Type::Array(it) => {
                format!("(new {of} {{{}}})", [0; 3].map(|_| self.literal(Type::Plain(it))).join(", "))
            }
            // "Aa" and "BB" have one hash code.
            Type::Class("String") => self.pick_word(r#""" "a" "Aa" "BB" "RED" "\u00e9\"" ("a"+1)"#).into(),
            Type::Class("Object") => format!("((Object) {})", self.pick_word("1 2L 'c' \"a\" 0.5 true")),
            Type::Class("Base") => "the_Base".into(),
            Type::Class("Colour") => format!("Colour.{}", self.pick_word("RED GREEN BLUE")),
            Type::Class("Pair") => format!("new Pair({}, 0.5)", self.below(3)),
            Type::Class(_) => {
                format!("((Op) {})", self.pick_word("Skeleton::twice Math::abs Colour.BLUE::mix"))
            }
        }
    }

    /// Something that can be assigned to.
    pub fn variable(&mut self, of: Type) -> String {
        let is_fit = |local: &&super::program::Local| local.of == of && local.is_assignable;
        let locals: Vec<_> = self.scope.locals.iter().filter(is_fit).cloned().collect();
        let (suffix, may_nest) = (of.suffix(), self.scope.depth > 0);
        match (self.below(10), of) {
            (0..6, _) if !locals.is_empty() => self.pick(&locals).name,
            (0 | 6, _) if self.scope.is_in_base => format!("my_{suffix}"),
            (1 | 7, _) if may_nest => self.nested(|this| this.fill(&format!("`Base`.my_{suffix}"))),
            (2 | 8, Type::Plain(_)) if may_nest => {
                self.nested(|this| this.fill(&format!("`{of}[]`[`index`]")))
            }
            (2 | 8, Type::Boxed(_)) if may_nest => {
                self.nested(|this| this.fill(&format!("new {of}[] {{`{of}`}}[0]")))
            }
            _ => format!("the_{suffix}"),
        }
    }

    /// Mostly within an array of three.
    pub fn index(&mut self) -> String {
        match self.below(12) {
            0 => self.fill("(`int` % 4)"),
            1..6 => self.fill_one_of(&["(`int` & 1)", "(`char` % 3)", "(`variable int`++ & 1)"]),
            _ => self.below(3).to_string(),
        }
    }

    pub fn operand(&mut self, choices: &[Primitive]) -> String {
        let of = self.operand_type(choices);
        self.expression(of)
    }

    pub fn printable(&mut self) -> String {
        let of = std::iter::repeat_with(|| self.any_type()).find(|it| it.is_printable()).unwrap();
        self.expression(of)
    }

    /// An expression that an assignment widens, boxes or unboxes.
    pub fn convertible_to(&mut self, target: Type) -> String {
        match target {
            Type::Plain(wide) if self.below(3) == 0 => {
                self.operand(&PRIMITIVES.iter().copied().filter(|it| it.widens_to(wide)).collect::<Vec<_>>())
            }
            Type::Boxed(it) if self.below(2) == 0 => self.expression(Type::Plain(it)),
            Type::Class("Object") => self.printable(),
            _ => self.expression(target),
        }
    }

    fn of_any_type(&mut self, of: Type) -> String {
        match self.below(9) {
            0..3 => self.fill(&format!("(`variable {of}` = `into {of}`)")),
            3..5 => self.fill(&format!("(`boolean` ? `{of}` : `{of}`)")),
            5 => self.variable(of),
            6 => self.switch_expression(of),
            7 => {
                let (name, class) = (self.fresh_name(), self.pick(&["String", "Integer", "Base", "Pair"]));
                let (tested, otherwise) = (self.fill("`Object`"), self.expression(of));
                self.declare(&name, Type::named(class).unwrap(), false);
                // Without the cast, javac 17 does not see the variable when it types a conditional around this.
                self.fill(&format!(
                    "(({of}) ({tested} instanceof {class} {name} && `boolean` ? `{of}` : {otherwise}))"
                ))
            }
            _ if matches!(of, Type::Plain(_)) => self.fill(&format!("(({of}) (Object) `{of}`)")),
            _ => self.fill_one_of(&[&format!("(({of}) same(`{of}`))"), &format!("new Cell<>(`{of}`).value")]),
        }
    }

    /// An increment or a compound assignment, without parentheses.
    pub fn update(&mut self, of: Type, primitive: Primitive) -> String {
        let variable = self.variable(of);
        // The result is cast back to a primitive type, but not to a box.
        let is_narrow_box = of == Type::Boxed(primitive) && primitive < Int;
        let (operators, operands) = match primitive {
            Boolean => ("& | ^", &[Boolean][..]),
            _ if is_narrow_box || self.below(3) == 0 => {
                let step = self.pick_word("++ --");
                return self.pick(&[format!("{variable}{step}"), format!("{step}{variable}")]);
            }
            Float | Double if of == Type::Boxed(primitive) => ("+ - * / %", &[Int, Long, Float][..]),
            _ if of == Type::Boxed(primitive) => ("+ - * / % & | ^ << >> >>>", &[Byte, Char, Int][..]),
            _ if primitive >= Float || self.below(2) == 0 => ("+ + - - * * / %", NUMBERS),
            _ => ("& | ^ << >> >>>", INTEGERS),
        };
        format!("{variable} {}= {}", self.pick_word(operators), self.operand(operands))
    }

    /// The distance of `>>>` is an `int`, since javac 17 wrongly takes `8L >>> 2L` for no constant.
    fn arithmetic(&mut self, result: Primitive) -> String {
        let of = Type::Plain(result);
        if result < Int || self.below(4) == 0 {
            let uncast = match self.below(4) {
                0 => self.fill("+(`boolean` ? `number` : `number`)"),
                1 => self.chain("+ - * / %", NUMBERS),
                2 => self.chain("+ - * & | ^ << >> >>>(int)+", INTEGERS),
                _ => self.fill_one_of(&["`int`", "`long`", "`float`", "`double`", "`char`", "`byte`"]),
            };
            return format!("(({of}) {uncast})");
        }
        let narrower: Vec<_> = NUMBERS.iter().copied().filter(|&it| it <= result).collect();
        // What is narrower than `int` is promoted to it.
        let widest = self.operand(if result == Int { &narrower } else { std::slice::from_ref(&result) });
        let operators = if result >= Float { "+ - * / %" } else { "+ + - - * * / % & | ^" };
        match self.below(8) {
            0 => format!("({}{widest})", self.pick_word(if result >= Float { "- +" } else { "- + ~" })),
            1 if result < Float => {
                format!("({widest} {} {})", self.pick_word("<< >> >>>(int)+"), self.operand(INTEGERS))
            }
            1..5 => format!("({widest} {} {})", self.pick_word(operators), self.operand(&narrower)),
            _ => format!("({} {} {widest})", self.operand(&narrower), self.pick_word(operators)),
        }
    }

    /// Operators without parentheses between them, so that precedence decides.
    fn chain(&mut self, operators: &'static str, operands: &[Primitive]) -> String {
        let first = self.operand(operands);
        let rest = [0; 2].map(|_| format!(" {} {}", self.pick_word(operators), self.operand(operands)));
        format!("({first}{})", rest.concat())
    }

    fn switch_expression(&mut self, of: Type) -> String {
        let (selector, labels) = self.switch_head();
        // javac takes `yield (new int[] {1, 2})` for a call, unless it has more parentheses.
        self.scope.jumps = vec![format!("yield (`{of}`);")];
        let arms = labels.iter().map(|label| match self.below(3) {
            0 => self.nested(|this| {
                format!("{label} -> {}", this.fill(&format!("{{\n`statements`yield (`{of}`);\n}}")))
            }),
            _ => format!("{label} -> {};", self.expression(of)),
        });
        format!("(switch ({selector}) {{ {} }})", arms.collect::<Vec<_>>().join(" "))
    }

    /// An `Op`.
    fn function(&mut self) -> String {
        let p = self.fresh_name();
        match self.below(7) {
            0 | 1 => format!("((Op) {p} -> {})", self.captured(&p, "`into int`")),
            2 | 3 => format!("((Op) (int {p}) -> {})", self.captured(&p, "{\n`statements`return `int`;\n}")),
            4 => {
                let body = self.captured(&p, "{\n`statements`return calls++ + `int`;\n}");
                format!("((Op) new Op() {{ int calls = 1; public int apply(int {p}) {body} }})")
            }
            5 => self.fill("((Op) `Base`::work)"),
            _ => self.fill("`Op`.then(`Op`)"),
        }
    }
}
