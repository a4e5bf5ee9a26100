//! Cube map face selection (§3.8.6).

use super::Coordinates;
use super::detail::Choice;
use crate::fragment::prelude::*;

/// How the point where a block's directions meet the cube moves from one pixel to the next, in x and in y.
///
/// It is measured at the shortest direction. Lanes beyond a flat primitive's edge have longer ones,
/// which may lie on another face and would give another rate.
#[inline(always)]
pub fn changes([x, y, z]: &Coordinates) -> [[f32; 3]; 2] {
    const LANE_BITS: i32 = Block::LANES as i32 - 1;
    let length =
        |lane: usize| (x.0[lane] & i32::MAX).max(y.0[lane] & i32::MAX).max(z.0[lane] & i32::MAX);
    let shortest = (0..Block::LANES)
        .fold(i32::MAX, |least, lane| least.min(length(lane) & !LANE_BITS | lane as i32));
    let (lane, direction) =
        ((shortest & LANE_BITS) as usize, |lane| [x.float(lane), y.float(lane), z.float(lane)]);
    let here = direction(lane);
    let major = (0..3).find(|&axis| here[axis].abs().to_bits() == length(lane) as u32).unwrap_or(0);
    [lane ^ 1, lane ^ CELL_SIZE].map(|neighbour| {
        let there = direction(neighbour);
        let growth = there[major] / here[major];
        [0, 1, 2].map(|axis| (there[axis] - here[axis] * growth) / here[major])
    })
}

/// Scales each direction to end on the cube.
#[inline(always)]
fn move_to_surface<S: Simd>(simd: S, coordinates: &mut [Coordinates]) {
    for direction in coordinates {
        for part in parts::<S>() {
            let mut major = Floats::<S>::splat(simd, f32::MIN_POSITIVE);
            for component in direction.iter() {
                major = major.max(between(component.floats(simd, part).abs(), 0.0, f32::MAX));
            }
            for component in direction.iter_mut() {
                component.set(part, component.floats(simd, part) / major);
            }
        }
    }
}

/// Turns directions into `faces` and their s and t (table 3.20).
#[simd]
pub fn project<S: Simd>(
    simd: S,
    coordinates: &mut [Coordinates],
    faces: &mut [Block],
    choices: &mut [Choice],
) {
    move_to_surface(simd, coordinates);
    for (block, point) in coordinates.iter_mut().enumerate() {
        for part in parts::<S>() {
            let (x, y, z) = (
                point[0].floats(simd, part),
                point[1].floats(simd, part),
                point[2].floats(simd, part),
            );
            let on_x = x.abs().simd_ge(y.abs()) & x.abs().simd_ge(z.abs());
            let on_y = !on_x & y.abs().simd_ge(z.abs());
            let major = on_x.select(x, on_y.select(y, z));
            let number = |value| Ints::<S>::splat(simd, value);
            let positive_face = on_x.select(number(0), on_y.select(number(2), number(4)));
            faces[block].set(part, major.simd_lt(0.0).select(positive_face + 1, positive_face));
            // The major component is 1 or -1.
            point[0].set(part, on_x.select(-z * major, on_y.select(x, x * major)) * 0.5 + 0.5);
            point[1].set(part, on_y.select(z * major, -y) * 0.5 + 0.5);
        }
        for face in faces[block].0 {
            choices[block].add_faces(1 << face);
        }
    }
}
