//! What converting an image takes from the heap.

#![allow(unsafe_code)]

use crate::cases::Tables;
use fastrand::Rng;
use relicgl::pixel::imaging::Statistics;
use relicgl::pixel::{Encoding, Image, ImageMut, Plan, Transfer};
use relicgl::pool::Workers;
use relicgl::simd::Level;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

struct Counting;

thread_local! {
    static ALLOCATED: Cell<usize> = const { Cell::new(0) };
}

// SAFETY: every call is passed on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The bytes allocated, freed or not, to plan and convert an image of `size`.
fn allocated(transfer: &Transfer, size: [usize; 2], threads: usize) -> usize {
    let (level, workers, rgba) = (Level::all()[0], Workers::new(threads), Encoding::RGBA8);
    let (source, mut target) = (vec![99; 4 * size[0] * size[1]], vec![0; 4 * size[0] * size[1]]);
    let before = ALLOCATED.get();
    let plan = Plan::new(level, rgba, transfer, Some(rgba), size[0] * size[1]);
    let target = ImageMut::tight(&mut target, rgba, plan.result_size(size));
    plan.convert(&workers, Image::tight(&source, rgba, size), [0, 0], target);
    ALLOCATED.get() - before
}

#[test]
fn a_small_image_allocates_nothing_unless_it_is_convolved_or_counted() {
    let rng = &mut Rng::with_seed(10);
    for _ in 0..100 {
        let tables = Tables::random(rng);
        let transfer =
            Transfer { convolution: None, statistics: Statistics::NONE, ..tables.transfer(rng) };
        assert_eq!(allocated(&transfer, [32, 32], 4), 0);
    }
}

#[test]
fn scratch_memory_does_not_grow_with_height() {
    let rng = &mut Rng::with_seed(11);
    let mut most = 0;
    for _ in 0..40 {
        let tables = Tables::random(rng);
        let transfer = tables.transfer(rng);
        let short = allocated(&transfer, [100, 50], 1);
        assert_eq!(allocated(&transfer, [100, 500], 1), short);
        most = most.max(short);
    }
    assert!(most > 0, "the allocator counts nothing");
}
