//! Random statements. Each can complete normally, so that javac finds nothing unreachable.

use super::program::{Generator, Local};
use super::types::Primitive::Int;
use super::types::{NUMBERS, PRIMITIVES, Type};

const SIMPLE: &[&str] = &[
    "show(`printable`);",
    "show(`boolean` ? `number` : `number`);",
    "show(`number` + `number`);",
    "show(`printable` + \" \" + `printable` + `printable`);",
    "`variable String` += cut(\"\" + `printable`);",
    "`variable String` += `number`;",
    "show(new Cell<Long>(`long`).value += `int`);",
    "show(new Cell<>(`char`).value++);",
    "call(`Op`, `int`);",
];

const EXCEPTIONS: &[&str] = &[
    "ArithmeticException",
    "IllegalStateException | NullPointerException",
    "IndexOutOfBoundsException",
    "RuntimeException",
    "Throwable",
];

fn counter(name: &str) -> Local {
    Local { name: name.into(), of: Type::Plain(Int), is_assignable: false, is_capturable: false }
}

impl Generator {
    pub fn statements(&mut self) -> String {
        let known = self.scope.locals.len();
        let statements: String = (0..=self.below(3)).map(|_| self.statement() + "\n").collect();
        statements + &self.show_locals(known)
    }

    /// Prints the variables that were declared after the first `known`.
    pub fn show_locals(&self, known: usize) -> String {
        let shown = self.scope.locals[known..].iter().filter(|local| local.of != Type::Class("Op"));
        shown.map(|local| format!("show({});\n", local.name)).collect()
    }

    /// Its initialiser nests `depth` deep.
    pub fn declaration(&mut self, depth: u32) -> String {
        let of = if self.below(3) == 0 { Type::Plain(Int) } else { self.any_type() };
        let (name, form) = (self.fresh_name(), self.below(8));
        let declaration = self.nested(|this| {
            this.scope.depth = depth;
            match form {
                0 => format!("final {of} {name} = {};\n", this.convertible_to(of)),
                1 | 2 => format!("var {name} = {};\n", this.expression(of)),
                _ => format!("{of} {name} = {};\n", this.convertible_to(of)),
            }
        });
        self.declare(&name, of, form > 1);
        declaration
    }

    /// A variable whose register holds rubbish while other code runs.
    fn late_assignment(&mut self) -> String {
        let (of, [name, e]) = (self.any_type(), [0; 2].map(|_| self.fresh_name()));
        let template = self.pick(&[
            "if (`boolean`) { `block` SET } else SET",
            "try { SET `block` } catch (RuntimeException CAUGHT) { SET }",
            "try `block` finally { SET }",
            "switch (`int` & 1) { case 0: SET default: SET }",
            "while (true) { SET if (--fuel < 0 || `boolean`) break; }",
        ]);
        let code =
            self.fill(&template.replace("SET", &format!("{name} = `into {of}`;")).replace("CAUGHT", &e));
        self.declare(&name, of, true);
        format!("{of} {name};\n{code}")
    }

    /// A short loop over an array, from which the compiler hoists what it takes to be invariant.
    fn array_loop(&mut self) -> String {
        let (element, [array, i]) = (self.pick(NUMBERS), [0; 2].map(|_| self.fresh_name()));
        let (of, first) = (Type::Plain(element), self.expression(Type::Array(element)));
        self.scope.depth = 1;
        self.scope.locals.push(counter(&i));
        let is_assignable = self.below(2) == 0;
        self.declare(&array, Type::Array(element), is_assignable);
        let bound = self.pick(&[format!("< {array}.length"), "< 3".into(), "<= the_ints.length".into()]);
        let (operator, more) = (self.pick_word("= += *= -="), self.pick(&["", "`statements`"]));
        self.fill(&format!(
            "{{ {of}[] {array} = {first};
            for (int {i} = 0; {i} {bound}; {i}++) {{ {array}[{i}] {operator} `into {of}`; {more} }}
            show({array}); }}"
        ))
    }

    pub fn block(&mut self) -> String {
        self.nested(|this| format!("{{\n{}}}", this.statements()))
    }

    fn statement(&mut self) -> String {
        match self.below(if self.scope.depth == 0 { 10 } else { 20 }) {
            0 if self.scope.depth > 0 && self.below(2) == 0 => self.late_assignment(),
            0 | 1 => self.declaration(self.scope.depth),
            2 | 3 => {
                let of = self.assigned_type();
                self.fill(&format!("`variable {of}` = `into {of}`;"))
            }
            4 | 5 => match self.assigned_type() {
                of @ (Type::Plain(it) | Type::Boxed(it)) => self.update(of, it) + ";",
                _ => self.fill_one_of(SIMPLE),
            },
            6 | 7 => self.fill_one_of(SIMPLE),
            8 | 9 => self.jump(),
            10 => format!("if ({}) {}", self.fill("`into boolean`"), self.block()),
            11 => format!("if ({}) {} else {}", self.fill("`boolean`"), self.block(), self.block()),
            12 => self.nested(Self::array_loop),
            13 | 14 => self.nested(Self::labelled_loop),
            15 => self.nested(Self::switch_statement),
            16 | 17 => self.try_statement(),
            18 => self.nested(Self::local_class),
            _ => self.nested(|this| {
                let label = this.fresh_name();
                this.scope.jumps.push(format!("break {label};"));
                this.fill_one_of(&[
                    &format!("{label}: {{\n`statements`}}"),
                    &format!("{label}: synchronized (`Base`) {{\n`statements`}}"),
                ])
            }),
        }
    }

    /// Mostly that of a local variable, since the compiler has the most freedom with those.
    fn assigned_type(&mut self) -> Type {
        let mut types: Vec<_> = self.scope.locals.iter().map(|local| local.of).collect();
        types.push(self.any_type());
        self.pick(&types)
    }

    fn jump(&mut self) -> String {
        let jump = if self.scope.jumps.is_empty() || self.below(8) == 0 {
            "throw new IllegalStateException(\"at \" + `int`);".to_owned()
        } else {
            self.pick(&self.scope.jumps.clone())
        };
        self.fill(&format!("if (`boolean`) {jump}"))
    }

    fn labelled_loop(&mut self) -> String {
        let [label, i] = [0; 2].map(|_| self.fresh_name());
        let (rounds, element) = (self.below(4), Type::Plain(self.pick(PRIMITIVES)));
        let form = self.below(6);
        let (head, tail) = match form {
            0 => (format!("{label}: for ({element} {i} : `{element}[]`)"), String::new()),
            1 => (format!("{label}: for (int {i} : List.of(`int`, `int`))"), String::new()),
            2 => (format!("int {i} = 0; {label}: while ({i}++ < 3 && `boolean`)"), String::new()),
            3 => (format!("int {i} = 3; {label}: do"), format!(" while (`boolean` & --{i} > 0);")),
            _ => (format!("{label}: for (int {i} = 0; {i} <= {rounds}; {i}++)"), String::new()),
        };
        let (head, tail) = (self.fill(&head), self.fill(&tail));
        self.scope.locals.push(if form == 0 { Local { of: element, ..counter(&i) } } else { counter(&i) });
        self.scope.jumps.extend(["break", "continue"].map(|jump| format!("{jump} {label};")));
        self.scope.jumps.extend(["break;".into(), "continue;".into()]);
        format!("{head} {{\n{}}}{tail}", self.statements())
    }

    /// A selector, and distinct labels with `default` among them.
    pub fn switch_head(&mut self) -> (String, Vec<String>) {
        let (selector, constants) = self.pick(&[
            ("`int` & 3", "0 1 2 3 4"),
            ("`int` % 3", "-2 -1 0 1 2"),
            ("`int`", "0 1 LIMIT 65536 -129 Integer.MIN_VALUE Integer.MAX_VALUE"),
            ("`Integer`", "1 2 3 128"),
            ("`byte`", "0 1 -1 SMALL 127"),
            ("`char`", "'a' 'Z' 48 '\\uffff'"),
            ("`String`", r#""" "a" "Aa" "BB" "a"+1"#),
            ("`Colour`", "RED GREEN BLUE"),
        ]);
        let mut labels = vec!["default".to_owned()];
        for constant in constants.split(' ') {
            let at = self.below(labels.len());
            match self.below(3) {
                0 if labels[at] != "default" => labels[at] += &format!(", {constant}"),
                1 if labels.len() < 4 => labels.insert(at, format!("case {constant}")),
                2 if labels.len() < 4 => labels.push(format!("case {constant}")),
                _ => {}
            }
        }
        (self.fill(selector), labels)
    }

    fn switch_statement(&mut self) -> String {
        let ((selector, labels), has_arrows) = (self.switch_head(), self.below(3) == 0);
        self.scope.jumps.push("break;".into());
        let groups = labels.iter().map(|label| match has_arrows {
            true => format!("{label} -> {}\n", self.block()),
            false => format!("{label}: {} {}\n", self.block(), self.pick(&["break;", ""])),
        });
        format!("switch ({selector}) {{\n{}}}", groups.collect::<String>())
    }

    fn try_statement(&mut self) -> String {
        let [first, second, e] = [0; 3].map(|_| self.fresh_name());
        let resources =
            format!("(var {first} = new Resource(`int`); Resource {second} = new Resource(`int`))");
        let (head, body) = (self.fill_one_of(&["", "", &resources]), self.block());
        let form = self.below(3);
        let mut text = format!("try {head} {body}");
        if form != 0 {
            text += &format!(" catch ({} {e}) {{ caught({e}); {} }}", self.pick(EXCEPTIONS), self.block());
        }
        if form != 1 {
            text += &format!(" finally {}", self.block());
        }
        text
    }

    /// Its constructor calls the overriding method, which must already see what the class captures.
    fn local_class(&mut self) -> String {
        let [class, p] = [0; 2].map(|_| self.fresh_name());
        let argument = self.fill("`int`");
        self.scope.is_in_base = true;
        let body = self.captured(&p, "{\nif (--fuel < 0) return 0;\n`statements`return `int`;\n}");
        format!(
            "class {class} extends Base {{ {class}(int {p}) {{ super({p}); }} int work(int {p}) {body} }}
            the_Base = new {class}({argument});"
        )
    }
}
