//! Any text gives either verified bytecode, or errors that point into the source.

#![no_main]

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use racevm_lang::{Input, SourceOptions, compile};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg32;

fuzz_target!(|bytes: &[u8]| {
    let input = Input::Text(vec![("Main.java".into(), String::from_utf8_lossy(bytes).into())]);
    match compile(&input, &SourceOptions::default()) {
        Ok(program) => assert_eq!(program.verify(), Ok(())),
        Err(errors) => {
            assert!(!errors.diagnostics.is_empty());
            for span in errors.diagnostics.iter().filter_map(|error| error.span()) {
                assert!(errors.files[span.file].text().get(span.range()).is_some(), "{span:?}");
            }
        }
    }
});

// Changed bytes seldom get past the parser, so most mutations move whole words or lines.
fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut random = Pcg32::seed_from_u64(seed.into());
    let text = &data[..size];
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric();
    let (mut pieces, is_lines): (Vec<_>, _) = match random.random_range(0..5) {
        0 | 1 if size > 0 => (text.chunk_by(|a, b| is_word(a) && is_word(b)).collect(), false),
        2 | 3 if size > 0 => (text.split_inclusive(|&byte| byte == b'\n').collect(), true),
        _ => return fuzzer_mutate(data, size, max_size),
    };
    let movable: Vec<_> = (0..pieces.len()).filter(|&at| is_lines || is_word(&pieces[at][0])).collect();
    if movable.is_empty() {
        return fuzzer_mutate(data, size, max_size);
    }
    let [from, to] = [0; 2].map(|_| movable[random.random_range(0..movable.len())]);
    match random.random_range(0..4) {
        0 => pieces[to] = b"",
        1 if is_lines => pieces.insert(to, pieces[from]),
        _ => pieces[to] = pieces[from],
    }
    let mutated = pieces.concat();
    let size = mutated.len().min(max_size);
    data[..size].copy_from_slice(&mutated[..size]);
    size
});
