//! A sweep leaves what its accesses would leave one by one, and refuses if one of them races.

use racevm_detector::{AccessKind, FastTrack, Site, Stride, SyncId, ThreadId, Width};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

/// More than two pages of shadow memory.
const VARIABLES: u64 = 2400;
const WIDTH: Width = Width::Four;

fn random_loop(rng: &mut Pcg64) -> (Vec<Stride>, usize) {
    let steps = [1, 1, 1, 2, -1, -3, 0];
    let (usual_step, middle) = (*steps.choose(rng).unwrap(), rng.random_range(900..1500));
    let strides = (0..rng.random_range(1..=4)).map(|_| Stride {
        kind: if rng.random_ratio(1, 3) { AccessKind::Write } else { AccessKind::Read },
        address: (middle + rng.random_range(0..4)) * WIDTH.bytes(),
        width: WIDTH,
        step: if rng.random_ratio(1, 8) { *steps.choose(rng).unwrap() } else { usual_step },
        site: Site(rng.random()),
    });
    (strides.collect(), rng.random_range(1..290))
}

/// Returns whether there was a race.
fn one_by_one(detector: &mut FastTrack, strides: &[Stride], rounds: usize) -> bool {
    let mut has_race = false;
    for round in 0..rounds as i64 {
        for &Stride { kind, address, width, step, site } in strides {
            let address = address.wrapping_add_signed(round * i64::from(step) * width.bytes() as i64);
            has_race |= !detector.check(kind, address, width, site).is_empty();
        }
    }
    has_race
}

#[test]
fn sweeps_agree_with_single_accesses() {
    let (mut taken, mut refused) = (0, 0);
    for seed in 0..60 {
        let mut rng = Pcg64::seed_from_u64(seed);
        let [mut sweeping, mut plain] = [FastTrack::new(), FastTrack::new()];
        for _ in 0..20 {
            let (thread, is_ordered) = (ThreadId(rng.random_range(0..3)), rng.random_ratio(3, 4));
            for detector in [&mut sweeping, &mut plain] {
                detector.release(SyncId(0));
                detector.switch_to(thread);
                detector.acquire(SyncId(u32::from(!is_ordered)));
            }
            let (strides, rounds) = random_loop(&mut rng);
            let has_race = one_by_one(&mut plain, &strides, rounds);
            if sweeping.sweep(&mut strides.clone(), rounds) {
                assert!(!has_race, "seed {seed}");
                taken += 1;
            } else {
                assert_eq!(one_by_one(&mut sweeping, &strides, rounds), has_race, "seed {seed}");
                refused += 1;
            }
        }
        // A stranger's write races with all that a history holds.
        for address in (0..VARIABLES).map(|index| index * WIDTH.bytes()) {
            let [found, expected] = [&mut sweeping, &mut plain].map(|detector| {
                detector.switch_to(ThreadId(3));
                detector.check(AccessKind::Write, address, WIDTH, Site(0))
            });
            assert_eq!(found, expected, "seed {seed}, address {address}");
        }
    }
    assert!(taken > 2 * refused && refused > 100, "{taken} taken, {refused} refused");
}
