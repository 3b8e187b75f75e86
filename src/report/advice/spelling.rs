//! How the source spells the variable or the receiver of an instruction. The bytecode has no names for locals.

use racevm_lang::bytecode::{Pc, Program};

/// A longer expression is no use as a name.
const MAX_NAME: usize = 60;

/// `accounts[i].balance`, for an access of a field or an element.
pub(super) fn variable(program: &Program, pc: Pc) -> Option<&str> {
    last_operand(program.file_at(pc).text().get(..program.origin(pc).bytes.end as usize)?)
}

/// `level`, for an access of `lock.level[i]`.
pub(super) fn array(program: &Program, pc: Pc) -> Option<&str> {
    let mut array = variable(program, pc).filter(|text| text.ends_with(']'))?;
    while array.ends_with(']') {
        array = without_brackets(array)?;
    }
    array.rsplit('.').next().filter(|name| !name.is_empty() && name.chars().all(is_in_name))
}

/// `forks[i]`, for a call `forks[i].acquire()`.
pub(super) fn receiver(program: &Program, pc: Pc) -> Option<&str> {
    let before = program.file_at(pc).text().get(..program.origin(pc).bytes.start as usize)?;
    last_operand(before.trim_end().strip_suffix('.')?.trim_end())
}

/// `stock`, for the calls that `for (var item : stock)` or `for (var key : stock.keySet())` makes.
pub(super) fn iterated(program: &Program, pc: Pc) -> Option<&str> {
    let whole = variable(program, pc)?;
    let before = program.file_at(pc).text()[..program.origin(pc).bytes.end as usize].strip_suffix(whole)?;
    let collection =
        [".keySet()", ".values()", ".entrySet()"].iter().find_map(|view| whole.strip_suffix(view));
    let is_looped_over = before.trim_end_matches("this.").trim_end().ends_with(':');
    Some(collection.unwrap_or(whole)).filter(|name| is_looped_over && !name.ends_with(')'))
}

/// The chain of names, indices and calls at the end of `text`, without a leading `this`.
fn last_operand(text: &str) -> Option<&str> {
    let mut rest = text.trim_end_matches(|it| is_in_name(it) || it == '.');
    while rest.ends_with([']', ')']) && !text[rest.len()..].starts_with(is_in_name) {
        rest = without_brackets(rest)?.trim_end_matches(|it| is_in_name(it) || it == '.');
    }
    let operand = &text[rest.len()..];
    let is_name = operand.starts_with(is_in_name) && operand.len() <= MAX_NAME && !operand.contains('\n');
    is_name.then(|| operand.strip_prefix("this.").unwrap_or(operand))
}

/// Cuts off the bracketed part at the end.
fn without_brackets(text: &str) -> Option<&str> {
    let mut depth = 0;
    let (start, _) = text.char_indices().rev().take(MAX_NAME).find(|&(_, character)| {
        depth += i32::from(matches!(character, ']' | ')')) - i32::from(matches!(character, '[' | '('));
        depth == 0
    })?;
    Some(&text[..start])
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}

#[cfg(test)]
mod tests {
    use super::last_operand;

    #[test]
    fn an_operand_ends_where_its_chain_does() {
        assert_eq!(last_operand("x = 1 + this.forks[(i + 1) % n]"), Some("forks[(i + 1) % n]"));
        assert_eq!(last_operand("if (ready)größe"), Some("größe"));
        assert_eq!(last_operand("f(bank.get(i).lock"), Some("bank.get(i).lock"));
        assert_eq!(last_operand("((Box) box).lock"), None);
        assert_eq!(last_operand("i]"), None);
    }
}
