//! The objects of the `json` format, read back.

use serde_json::Value as Json;

use super::Reader;
use crate::base::context::paced;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::language::syntax;
use crate::language::value::Value;

fn missing(key: &str) -> Error {
    Error::invalid(format!("the JSON has no fitting \"{key}\" where one is needed"))
}

fn text<'j>(object: &'j Json, key: &str) -> Result<&'j str> {
    object[key].as_str().ok_or_else(|| missing(key))
}

fn array<'j>(json: &'j Json, key: &str) -> Result<&'j [Json]> {
    json.as_array().map(Vec::as_slice).ok_or_else(|| missing(key))
}

fn size(json: &Json, key: &str) -> Result<usize> {
    json.as_u64().map(|size| size as usize).ok_or_else(|| missing(key))
}

/// The name of a ring of residues without its indeterminates, as `GF(7)` is for `GF(7)[x]`.
fn ring_of_residues(name: &str) -> Option<&str> {
    let inner = name.trim_start_matches('(');
    let is_finite = inner.starts_with("GF(") || inner.starts_with("Zmod(");
    if name.contains("]/(") && inner == name && (is_finite || name.starts_with("QQ[")) {
        return Some(name);
    }
    let mut depth = 0;
    let closes = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ')' && depth == 0
    };
    let end = name.find(closes).filter(|_| is_finite || inner != name && name.contains("]/("))?;
    Some(&name[..=end])
}

impl Reader<'_> {
    pub(super) fn typed_json(&mut self, text: &str) -> Result<Value> {
        if !text.trim_start().starts_with('{') {
            return self.literal(text);
        }
        let json = serde_json::from_str(text).map_err(|cause| {
            let line = text.lines().nth(cause.line().saturating_sub(1)).unwrap_or(text);
            self.error(
                &line[line.floor_char_boundary(cause.column().saturating_sub(1))..][..0],
                format!("this is not JSON: {cause}"),
            )
        })?;
        self.has_exact_names = true;
        self.object(&json).map_err(|error| self.locate(&text[..0], error.without_place()))
    }

    fn matrix_entry(&mut self, cell: &Json, key: &str) -> Result<Value> {
        match cell.as_str().ok_or_else(|| missing(key))? {
            name if crate::language::syntax::name(name).is_ok() => self.evaluate_text(name),
            other => self.entry(other, '.'),
        }
    }

    fn dense_matrix(&mut self, object: &Json) -> Result<Value> {
        let rows = array(&object["entries"], "entries")?;
        let columns = size(&object["columns"], "columns")?;
        let rows = rows.iter().map(|row| array(row, "entries")).collect::<Result<Vec<_>>>()?;
        if rows.len() != size(&object["rows"], "rows")?
            || rows.iter().any(|row| row.len() != columns)
        {
            return Err(missing("entries"));
        }
        let cells = Matrix::from_fn(rows.len(), columns, |i, j| &rows[i][j]);
        Value::from_scalars(&cells.try_map(|cell| self.matrix_entry(cell, "entries"))?)
    }

    fn sparse_matrix(&mut self, object: &Json) -> Result<Value> {
        const KEY: &str = "nonzeros";
        let mut entries = Vec::new();
        for entry in paced(array(&object[KEY], KEY)?) {
            let [i, j, cell] = array(entry, KEY)? else { return Err(missing(KEY)) };
            let [i, j] = [size(i, KEY)?, size(j, KEY)?].map(Value::integer);
            entries.push(Value::list([i, j, self.matrix_entry(cell, KEY)?]));
        }
        let rows = Value::integer(size(&object["rows"], "rows")?);
        let columns = Value::integer(size(&object["columns"], "columns")?);
        (self.construct)("sparse", vec![rows, columns, Value::list(entries)])
    }

    fn object(&mut self, object: &Json) -> Result<Value> {
        let value = match text(object, "type")? {
            "nothing" => Value::Nothing,
            "boolean" => Value::Boolean(object["value"].as_bool().ok_or_else(|| missing("value"))?),
            "text" => Value::text(text(object, "value")?),
            "scalar" => self.evaluate_text(text(object, "value")?)?,
            "list" => Value::list(
                array(&object["items"], "items")?
                    .iter()
                    .map(|item| self.object(item))
                    .collect::<Result<Vec<_>>>()?,
            ),
            "equation" => {
                Value::equation(self.object(&object["left"])?, self.object(&object["right"])?)
            }
            "record" | "solutions" => {
                let fields = object["fields"].as_object().ok_or_else(|| missing("fields"))?.iter();
                let fields = fields.map(|(name, field)| {
                    Ok((crate::language::syntax::name(name)?.name(), self.object(field)?))
                });
                Value::record(fields.collect::<Result<Vec<_>>>()?)
            }
            "matrix" if object.get("nonzeros").is_some() => self.sparse_matrix(object)?,
            "matrix" => self.dense_matrix(object)?,
            other => {
                return Err(Error::invalid(format!(
                    "a value of the type {other:?} is not read from JSON"
                ))
                .with_hint("save(path) keeps every kind of value"));
            }
        };
        let value =
            self.in_named_ring(value, object.get("extension").unwrap_or(&object["ring"]))?;
        let Some(names) = object.get("integers") else { return Ok(value) };
        let mut arguments = vec![value];
        for name in array(names, "integers")? {
            let name = syntax::name(name.as_str().ok_or_else(|| missing("integers"))?)?;
            arguments.push(Value::variable(name));
        }
        (self.construct)("at_integers", arguments)
    }

    /// Entries show their own ring, but for a modulus.
    fn in_named_ring(&mut self, value: Value, ring: &Json) -> Result<Value> {
        let name = ring.as_str().unwrap_or("");
        if let Some(residues) = ring_of_residues(name) {
            let ring = self.evaluate_text(residues)?;
            return (self.construct)("Mod", vec![value, ring]);
        }
        let numbers = name.split(['[', '(']).next().unwrap_or(name);
        let is_known = ["ZZ", "QQ", "closure"].contains(&numbers) && !name.contains("]/");
        if !is_known && !ring.is_null() {
            let note = format!(
                "the ring {ring} is not known, so the entries are read as they stand; rings are \
                 written ZZ, QQ[x], GF(7) or Zmod(8)"
            );
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
        Ok(value)
    }
}
