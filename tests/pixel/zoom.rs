//! Zoomed images cover the fragments that §3.6.4 gives them.

use crate::cases::Tables;
use fastrand::Rng;
use relicgl::pixel::{Axis, Encoding, Image, ImageMut, Placement, Plan};
use relicgl::pool::Workers;
use relicgl::simd::Level;
use relicgl::surface::Rect;

/// Zooms and origins are multiples of 1/8, so that centres often lie exactly on edges.
fn random_axis(rng: &mut Rng, length: usize, window: i32) -> Axis {
    let zoom = if rng.bool() {
        [1.0, -1.0, 2.0][rng.usize(..3)]
    } else {
        f64::from(rng.i32(-28..=28)) / 8.0
    };
    Axis { origin: f64::from(rng.i32(-40..8 * window + 40)) / 8.0, zoom, length }
}

/// The pixel whose interval has the fragment's centre inside it or on its lower boundary.
fn owner(axis: &Axis, fragment: i32) -> Option<usize> {
    (0..axis.length).find(|&n| {
        let [one, other] = [n, n + 1].map(|n| axis.origin + axis.zoom * n as f64);
        (one.min(other)..one.max(other)).contains(&(f64::from(fragment) + 0.5))
    })
}

fn check(rng: &mut Rng, size: [usize; 2], window: [usize; 2]) {
    let (tables, level, rgba) =
        (Tables::random(rng), *Level::all().last().unwrap(), Encoding::RGBA8);
    let transfer = tables.transfer(rng);
    let plan = Plan::new(level, rgba, &transfer, Some(rgba), 0);
    let mut bytes = vec![0; 4 * size[0] * size[1]];
    rng.fill(&mut bytes);
    let (source, [width, height]) = (Image::tight(&bytes, rgba, size), plan.result_size(size));
    let mut result = vec![[0; 4]; width * height];
    plan.convert(
        &Workers::new(1),
        source,
        [0, 0],
        ImageMut::tight(result.as_flattened_mut(), rgba, [width, height]),
    );

    let placement = Placement {
        x: random_axis(rng, width, window[0] as i32),
        y: random_axis(rng, height, window[1] as i32),
    };
    let area = placement.covered().intersect(Rect::new(0, 0, window[0] as u32, window[1] as u32));
    let mut frame = vec![[7; 4]; window[0] * window[1]];
    if !area.is_empty() {
        let target = ImageMut::tight(frame.as_flattened_mut(), rgba, window);
        let target =
            target.region([area.x0 as usize, area.y0 as usize], [area.width(), area.height()]);
        plan.draw(&Workers::new(2), source, &placement, area, target);
    }
    let columns: Vec<_> = (0..window[0]).map(|x| owner(&placement.x, x as i32)).collect();
    for (y, row) in frame.chunks(window[0]).enumerate() {
        let m = owner(&placement.y, y as i32);
        for (x, (&found, n)) in row.iter().zip(&columns).enumerate() {
            let expected = n.zip(m).map_or([7; 4], |(n, m)| result[n + m * width]);
            assert_eq!(found, expected, "at {x}, {y} with {placement:?}");
        }
    }
}

#[test]
fn each_fragment_takes_the_pixel_that_covers_its_centre() {
    let rng = &mut Rng::with_seed(7);
    for _ in 0..2000 {
        let size = [rng.usize(1..40), rng.usize(1..30)];
        check(rng, size, [48, 32]);
    }
}

#[test]
fn strips_and_bands_meet_without_seams() {
    let rng = &mut Rng::with_seed(8);
    for _ in 0..30 {
        let size = [rng.usize(2000..4500), rng.usize(30..60)];
        check(rng, size, [4500, 90]);
    }
}

#[test]
fn a_copy_in_the_safe_order_reads_each_row_before_it_is_drawn_over() {
    let rng = &mut Rng::with_seed(9);
    for _ in 0..5000 {
        let (source, length, slab) = (rng.i32(0..100), rng.usize(1..200), rng.usize(1..9));
        let axis = random_axis(rng, length, 300);
        let order: Vec<_> = axis.safe_order(source, length, slab).collect();
        let mut rows: Vec<usize> = order.iter().cloned().flatten().collect();
        rows.sort_unstable();
        assert!(rows.into_iter().eq(0..length));
        for (turn, rows) in order.iter().enumerate() {
            let part = axis.part(rows.clone());
            let drawn = Placement { x: part, y: part }.covered();
            let mut unread = order.iter().skip(turn + 4).cloned().flatten();
            assert!(
                !unread.any(|row| (drawn.y0..drawn.y1).contains(&(source + row as i32))),
                "{axis:?} from {source}"
            );
        }
    }
}
