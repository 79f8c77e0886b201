//! Replacing each scalar of a value by its image.

use std::sync::Arc;

use super::{List, Value, common_vector};
use crate::algebra::scalar::Scalar;
use crate::algebra::stored::StoredMatrix;
use crate::base::context::{checkpoint, paced, with_stack_room};
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;

pub(super) type Image<'a> = &'a mut dyn FnMut(&Value) -> Result<Value>;

fn require_scalars(values: &[Value]) -> Result<()> {
    match values.iter().find(|value| !matches!(value, Value::Scalar(..))) {
        Some(other) => {
            Err(Error::invalid(format!("a matrix holds scalars, but not {}", other.describe())))
        }
        None => Ok(()),
    }
}

impl Value {
    /// The same shape, with each scalar replaced by its `image`.
    pub fn map_scalars(&self, image: Image) -> Result<Value> {
        checkpoint();
        let mut each = |items: &mut dyn Iterator<Item = &Value>| -> Result<Vec<Value>> {
            items.map(|item| with_stack_room(|| item.map_scalars(image))).collect()
        };
        Ok(match self {
            Value::List(list) => Value::list(each(&mut list.iter())?),
            Value::Equation(sides) => {
                Value::Equation(Arc::new(List::new(each(&mut sides.iter())?)))
            }
            Value::Scalar(..) => image(self)?,
            Value::Identity(ring, c) => {
                let mapped = image(&Value::scalar(ring, c.clone()))?;
                mapped.to_scalar().map(|(ring, c)| Value::identity(ring, c.clone()))?
            }
            Value::Matrix(a) => Value::map_nonzeros(a, image)?,
            _ => return Err(self.mismatch("a scalar, a list or a matrix")),
        })
    }

    /// The matrix of the `image` of each entry, which must be a scalar.
    pub fn map_entries(a: &StoredMatrix, image: Image) -> Result<Value> {
        let runs = a.runs();
        let mut images = Vec::with_capacity(a.shape().count());
        for run in runs {
            for entry in paced(run.iter()) {
                images.push(image(&Value::scalar(a.ring(), entry.clone()))?);
            }
        }
        Value::from_scalars(&Matrix::from_entries(a.rows(), a.columns(), images))
    }

    /// The matrix of the `image` of each entry. One image of 0 serves for all the zeros of a sparse matrix.
    pub fn map_nonzeros(a: &StoredMatrix, image: Image) -> Result<Value> {
        let Some(entries) = a.sparse() else { return Value::map_entries(a, image) };
        let zero = image(&Value::scalar(a.ring(), Scalar::ZERO))?;
        if !matches!(&zero, Value::Scalar(_, zero) if zero.is_zero()) {
            return Value::map_entries(a, image);
        }
        let images = entries.values().map(|entry| image(&Value::scalar(a.ring(), entry.clone())));
        let images = images.collect::<Result<Vec<_>>>()?;
        require_scalars(&images)?;
        let images = common_vector(images.iter().chain([&zero]))?;
        Ok(StoredMatrix::in_places_of(&images.ring, &entries, images.entries).into())
    }

    /// The matrix of these values, which must all be scalars.
    pub fn from_scalars(values: &Matrix<Value>) -> Result<Value> {
        require_scalars(values.entries())?;
        Ok(common_vector(values.entries())?.into_matrix(values.shape()).into())
    }
}
