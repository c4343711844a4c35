//! Long multiplication. The faster methods of `num_bigint` gain little on numbers of this size, and
//! would add much to the download.

use super::budget::Meter;
use crate::error::Result;
use num_bigint::BigUint;

pub(super) fn times(a: &BigUint, b: &BigUint, meter: &mut Meter) -> Result<BigUint> {
    let mut product = Product { limbs: a.to_u32_digits(), spare: Vec::new() };
    product.times(&b.to_u32_digits(), meter)?;
    Ok(BigUint::new(product.limbs))
}

/// A number that is multiplied in place, with no allocation once it has grown.
#[derive(Default)]
pub(super) struct Product {
    pub(super) limbs: Vec<u32>,
    spare: Vec<u32>,
}

impl Product {
    pub(super) fn times(&mut self, factor: &[u32], meter: &mut Meter) -> Result<()> {
        if let [1] = factor {
            return Ok(());
        }
        let length = self.limbs.len();
        meter.spend(20 + (length + 4) * factor.len() * 3 / 2)?;
        self.spare.clear();
        for (shift, &digit) in factor.iter().enumerate() {
            let mut carry = 0;
            let mut step = |limb: u32, sum: u32| {
                let total = u64::from(limb) * u64::from(digit) + u64::from(sum) + carry;
                carry = total >> 32;
                total as u32
            };
            if shift == 0 {
                self.spare.extend(self.limbs.iter().map(|&limb| step(limb, 0)));
            } else {
                for (sum, &limb) in self.spare[shift..].iter_mut().zip(&self.limbs) {
                    *sum = step(limb, *sum);
                }
            }
            self.spare.push(carry as u32);
        }
        self.spare.pop_if(|top| *top == 0);
        std::mem::swap(&mut self.limbs, &mut self.spare);
        Ok(())
    }
}
