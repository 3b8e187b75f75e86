//! Writes a sequential program by filling the holes of `Skeleton.java`.
//!
//! A hole is a word between backticks. `int` or any other type's name stands for an expression of exactly
//! that type; [`Generator::hole`] has the rest. Every program ends, since loops count and calls use up fuel.

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use super::Sample;
use super::types::{CLASSES, INTEGERS, NUMBERS, PRIMITIVES, Primitive, Type};

const SKELETON: &str = include_str!("Skeleton.java");

/// How deeply expressions and statements nest, together.
const DEPTH: u32 = 4;

#[derive(Clone)]
pub struct Local {
    pub name: String,
    pub of: Type,
    pub is_assignable: bool,
    pub is_capturable: bool,
}

/// What the code that is being written may refer to.
#[derive(Clone, Default)]
pub struct Scope {
    pub locals: Vec<Local>,
    /// The statements that may jump from here, such as `continue v3;`, with holes.
    pub jumps: Vec<String>,
    /// The fields of a `Base` can be named without an object.
    pub is_in_base: bool,
    /// Only what the compiler can work out.
    pub is_constant: bool,
    pub depth: u32,
}

pub struct Generator {
    random: Pcg64,
    names: u32,
    pub scope: Scope,
}

pub fn generate(seed: u64) -> Sample {
    let scope = Scope { depth: DEPTH, ..Scope::default() };
    let mut generator = Generator { random: Pcg64::seed_from_u64(seed), names: 0, scope };
    let class = format!("Sequential{seed}");
    Sample { source: generator.fill(SKELETON).replace("Skeleton", &class), class }
}

impl Generator {
    pub fn below(&mut self, bound: usize) -> usize {
        self.random.random_range(0..bound)
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices.choose(&mut self.random).expect("there is a choice").clone()
    }

    pub fn pick_word(&mut self, words: &'static str) -> &'static str {
        self.pick(&words.split(' ').collect::<Vec<_>>())
    }

    pub fn fresh_name(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    pub fn any_type(&mut self) -> Type {
        match self.below(10) {
            0..5 => Type::Plain(self.pick(PRIMITIVES)),
            5 => Type::Boxed(self.pick(PRIMITIVES)),
            6 => Type::Array(self.pick(PRIMITIVES)),
            _ => Type::Class(self.pick(CLASSES)),
        }
    }

    /// One of `choices`, now and then in a box.
    pub fn operand_type(&mut self, choices: &[Primitive]) -> Type {
        let primitive = self.pick(choices);
        if !self.scope.is_constant && self.below(7) == 0 {
            Type::Boxed(primitive)
        } else {
            Type::Plain(primitive)
        }
    }

    pub fn declare(&mut self, name: &str, of: Type, is_assignable: bool) {
        self.scope.locals.push(Local { name: name.into(), of, is_assignable, is_capturable: !is_assignable });
    }

    /// Writes something one level further in. What it declares is forgotten afterwards.
    pub fn nested(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let outer = self.scope.clone();
        self.scope.depth = outer.depth.saturating_sub(1);
        let text = write(self);
        self.scope = outer;
        text
    }

    /// The same inside a lambda or a local class, which has one `int` parameter.
    pub fn captured(&mut self, parameter: &str, template: &str) -> String {
        self.nested(|this| {
            this.scope.locals.retain(|local| local.is_capturable);
            this.scope.jumps = vec!["return `int`;".into()];
            let is_assignable = this.below(2) == 0;
            this.declare(parameter, Type::Plain(Primitive::Int), is_assignable);
            this.fill(template)
        })
    }

    pub fn fill(&mut self, template: &str) -> String {
        let parts = template.split('`').enumerate();
        parts.map(|(index, part)| if index % 2 == 0 { part.to_owned() } else { self.hole(part) }).collect()
    }

    pub fn fill_one_of(&mut self, templates: &[&str]) -> String {
        let template = self.pick(templates);
        self.fill(template)
    }

    fn hole(&mut self, hole: &str) -> String {
        let named = |name| Type::named(name).unwrap_or_else(|| panic!("`{hole}` is no hole"));
        match hole.split_once(' ').unwrap_or((hole, "")) {
            ("number", _) => self.operand(NUMBERS),
            ("integer", _) => self.operand(INTEGERS),
            ("printable", _) => self.printable(),
            ("index", _) => self.index(),
            ("variable", name) => self.variable(named(name)),
            ("into", name) => self.convertible_to(named(name)),
            ("statements", _) => self.statements(),
            ("block", _) => self.block(),
            ("static-body", name) => self.body(named(name), false),
            ("body", name) => self.body(named(name), true),
            ("fields", prefix) => self.fields(prefix),
            ("functions", _) => self.functions(),
            ("steps", _) => self.steps(),
            _ => self.expression(named(hole)),
        }
    }

    /// A field of each type.
    fn fields(&mut self, prefix: &str) -> String {
        let modifier = if prefix == "the" { "static " } else { "" };
        let field = |of: Type| format!("{modifier}{of} {prefix}_{} = {};\n", of.suffix(), self.literal(of));
        // A `Base` in every `Base` would have no end.
        let fields: String = Type::all().filter(|&of| of != Type::Class("Base")).map(field).collect();
        format!(
            "{fields}{modifier}Base {prefix}_Base = {};",
            if prefix == "the" { "new Base()" } else { "this" }
        )
    }

    /// For each primitive type: a traced identity, a printer, and a function with a random body.
    fn functions(&mut self) -> String {
        let function = |of: Type| {
            format!(
                "static {of} trace({of} x) {{ show(x); return x; }}
                static void show({of} x) {{ System.out.println(\"{of} \" + x); }}
                static void show({of}[] x) {{ System.out.println(Arrays.toString(x)); }}
                static {of} make_{of}(int p, long q, double r) {}\n",
                self.nested(|this| {
                    this.declare("q", Type::Plain(Primitive::Long), true);
                    this.declare("r", Type::Plain(Primitive::Double), false);
                    this.body(of, false)
                })
            )
        };
        Type::all().filter(|of| matches!(of, Type::Plain(_))).map(function).collect()
    }

    /// The body of a method with the parameter `int p`.
    fn body(&mut self, result: Type, is_in_base: bool) -> String {
        let at_once = self.literal(result);
        self.nested(|this| {
            this.scope.is_in_base = is_in_base;
            this.scope.jumps = vec![format!("return `into {result}`;")];
            this.declare("p", Type::Plain(Primitive::Int), true);
            this.fill(&format!(
                "{{\nif (--fuel < 0) return {at_once};\n`statements`return `into {result}`;\n}}"
            ))
        })
    }

    /// The body of `main`. An exception ends only one step.
    fn steps(&mut self) -> String {
        let step = |_| {
            let locals: String = (0..5).map(|_| self.declaration(0)).collect();
            let work = self.fill(&"try `block` catch (Throwable e) { caught(e); }\n".repeat(6));
            let results = self.show_locals(0);
            self.scope.locals.clear();
            format!("run(() -> {{\n{locals}{work}{results}}});\n")
        };
        (0..6).map(step).collect()
    }
}
