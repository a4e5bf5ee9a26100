//! 4x4 matrices (§2.11.2), in plain IEEE operations so that every processor gives the same bits.

use serde::{Deserialize, Serialize};
use std::array;
use std::ops::Mul;

/// Four columns.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Matrix(pub [[f32; 4]; 4]);

impl Default for Matrix {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl Matrix {
    pub const IDENTITY: Self = Self::scaling([1.0; 3]);

    pub fn from_columns(elements: [f32; 16]) -> Self {
        Self(bytemuck::cast(elements))
    }

    pub fn elements(&self) -> [f32; 16] {
        bytemuck::cast(self.0)
    }

    fn from_rows(rows: [[f64; 4]; 4]) -> Self {
        Self(array::from_fn(|column| array::from_fn(|row| rows[row][column] as f32)))
    }

    pub const fn scaling([x, y, z]: [f32; 3]) -> Self {
        Self([[x, 0.0, 0.0, 0.0], [0.0, y, 0.0, 0.0], [0.0, 0.0, z, 0.0], [0.0, 0.0, 0.0, 1.0]])
    }

    /// A turn by `degrees` about `axis`; none if the axis has no direction.
    pub fn rotation(degrees: f64, axis: [f64; 3]) -> Self {
        let length = axis.iter().map(|part| part * part).sum::<f64>().sqrt();
        if length == 0.0 {
            return Self::IDENTITY;
        }
        let [x, y, z] = axis.map(|part| part / length);
        let (s, c) = sin_cos_degrees(degrees);
        let along = |u: f64| u * u + c * (1.0 - u * u);
        let t = 1.0 - c;
        Self::from_rows([
            [along(x), x * y * t - z * s, x * z * t + y * s, 0.0],
            [x * y * t + z * s, along(y), y * z * t - x * s, 0.0],
            [x * z * t - y * s, y * z * t + x * s, along(z), 0.0],
            [0.0, 0.0, 0.0, 1.0],
        ])
    }

    pub fn frustum([l, r, b, t, n, f]: [f64; 6]) -> Self {
        Self::from_rows([
            [2.0 * n / (r - l), 0.0, (r + l) / (r - l), 0.0],
            [0.0, 2.0 * n / (t - b), (t + b) / (t - b), 0.0],
            [0.0, 0.0, -(f + n) / (f - n), -2.0 * f * n / (f - n)],
            [0.0, 0.0, -1.0, 0.0],
        ])
    }

    pub fn ortho([l, r, b, t, n, f]: [f64; 6]) -> Self {
        Self::from_rows([
            [2.0 / (r - l), 0.0, 0.0, -(r + l) / (r - l)],
            [0.0, 2.0 / (t - b), 0.0, -(t + b) / (t - b)],
            [0.0, 0.0, -2.0 / (f - n), -(f + n) / (f - n)],
            [0.0, 0.0, 0.0, 1.0],
        ])
    }

    pub fn transposed(&self) -> Self {
        Self(array::from_fn(|column| array::from_fn(|row| self.0[row][column])))
    }

    /// The matrix times a column vector.
    #[inline(always)]
    pub fn transform(&self, [x, y, z, w]: [f32; 4]) -> [f32; 4] {
        let [a, b, c, d] = &self.0;
        let row = |row: usize| a[row] * x + b[row] * y + c[row] * z + d[row] * w;
        [row(0), row(1), row(2), row(3)]
    }

    /// Carries a plane equation from object to eye coordinates: the row vector times the inverse.
    pub fn transform_plane(&self, plane: [f64; 4]) -> [f64; 4] {
        self.inverse().map(|column| (0..4).map(|row| plane[row] * column[row]).sum())
    }

    /// By cofactors, each a 3x3 determinant. A singular matrix, whose results are undefined, gives the identity.
    fn inverse(&self) -> [[f64; 4]; 4] {
        const OTHERS: [[usize; 3]; 4] = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]];
        let widened = |matrix: &Self| matrix.0.map(|column| column.map(f64::from));
        let m = widened(self);
        let cofactor = |column: usize, row: usize| {
            let [a, b, c] = OTHERS[column].map(|column| OTHERS[row].map(|row| m[column][row]));
            a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0])
                + a[2] * (b[0] * c[1] - b[1] * c[0])
        };
        let adjugate: [[f64; 4]; 4] =
            array::from_fn(|column| array::from_fn(|row| cofactor(row, column)));
        let determinant: f64 = (0..4).map(|row| m[0][row] * adjugate[row][0]).sum();
        if determinant == 0.0 {
            return widened(&Self::IDENTITY);
        }
        adjugate.map(|column| column.map(|element| element / determinant))
    }
}

impl Mul for Matrix {
    type Output = Self;

    #[inline]
    fn mul(self, right: Self) -> Self {
        let [a, b, c, d] = right.0;
        Self([self.transform(a), self.transform(b), self.transform(c), self.transform(d)])
    }
}

/// Exact at right angles, so that a quarter turn keeps pixels aligned.
fn sin_cos_degrees(degrees: f64) -> (f64, f64) {
    let quarters = libm::rint(degrees / 90.0);
    let (sin, cos) = libm::sincos((degrees - quarters * 90.0).to_radians());
    match quarters as i64 & 3 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}
