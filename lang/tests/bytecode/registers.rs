//! Liveness, which is the collector's map, and the verifier.

use racevm_lang::bytecode::{Instr, Pc, Program, Reg, Unary};

use crate::{class_with, compile, method};

/// A program whose method `f` has this body. It divides once.
fn dividing(body: &str) -> (Program, Pc) {
    let members = format!("static Object f(Object a, int n, Object b) {{ {body} }}");
    let program = compile(&class_with(&members, "f(args, 1, args);"));
    let division =
        program.code_of(method(&program, "Main.f")).find(|(_, instr)| matches!(instr, Instr::IDiv(_)));
    (program, division.unwrap().0)
}

fn references_at_division(body: &str) -> Vec<u16> {
    let (program, pc) = dividing(body);
    program.liveness(program.method_at(pc)).references(pc).map(|register| register.0).collect()
}

#[test]
fn only_references_that_will_be_read_are_roots() {
    assert_eq!(references_at_division("n = n / n; return b;"), [2]);
    assert_eq!(references_at_division("n = n / n; a = b; return a;"), [2]);
    assert_eq!(references_at_division("return n / n > 0 ? a : b;"), [0, 2]);
}

#[test]
fn a_loop_or_a_handler_keeps_a_reference_alive() {
    assert_eq!(references_at_division("while (a != b) n = n / n; return null;"), [0, 2]);
    assert_eq!(references_at_division("try { n = n / n; return b; } catch (Error e) { return a; }"), [0, 2]);
}

#[test]
fn numbers_are_live_but_no_roots() {
    let (program, pc) = dividing("n = n / n; return b;");
    assert_eq!(program.liveness(program.method_at(pc)).live(pc).collect::<Vec<_>>(), [Reg(1), Reg(2)]);
}

#[test]
fn the_verifier_rejects_what_would_be_unsafe() {
    let problem = |instr| {
        let (mut program, pc) = dividing("int unset; n = n / n; return b;");
        program.code[pc.0 as usize] = instr;
        program.verify().unwrap_err().problem
    };
    assert_eq!(problem(Instr::CheckNotNull(Reg(1))), "reads r1 as Ref, but it holds Value(Word)");
    assert_eq!(
        problem(Instr::INeg(Unary { dst: Reg(1), src: Reg(3) })),
        "reads r3 as Word, but it holds Rubbish"
    );
    assert_eq!(problem(Instr::Const(Reg(2), 7)), "reads r2 as Ref, but it holds Value(Word)");
    assert_eq!(problem(Instr::Const(Reg(4), 7)), "names r4 in a frame of 4");
    assert_eq!(problem(Instr::Jump(2)), "leaves its method");
}
