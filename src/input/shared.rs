//! Values that cost nothing to copy, whether they are built in or were read.

use std::fmt::{self, Debug, Formatter};
use std::ops::Deref;
use std::sync::Arc;

pub enum Shared<T: 'static> {
    BuiltIn(&'static T),
    Counted(Arc<T>),
}

/// Likewise for a list, which is copied when it is changed.
pub enum Items<T: 'static> {
    BuiltIn(&'static [T]),
    Counted(Arc<Vec<T>>),
}

macro_rules! transparent {
    ($($name:ident: $target:ty, from $owned:ty;)*) => {$(
        impl<T> Deref for $name<T> {
            type Target = $target;

            #[inline]
            fn deref(&self) -> &$target {
                match self {
                    $name::BuiltIn(value) => value,
                    $name::Counted(value) => value,
                }
            }
        }

        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                match self {
                    $name::BuiltIn(value) => $name::BuiltIn(value),
                    $name::Counted(value) => $name::Counted(value.clone()),
                }
            }
        }

        impl<T> From<$owned> for $name<T> {
            fn from(value: $owned) -> Self {
                $name::Counted(Arc::new(value))
            }
        }

        impl<T: Debug> Debug for $name<T> {
            fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
                (**self).fmt(formatter)
            }
        }

        impl<T: PartialEq> PartialEq for $name<T> {
            fn eq(&self, other: &Self) -> bool {
                **self == **other
            }
        }
    )*};
}

transparent! {
    Shared: T, from T;
    Items: [T], from Vec<T>;
}

impl<T: Clone> Items<T> {
    pub fn to_mut(&mut self) -> &mut Vec<T> {
        match self {
            Items::Counted(items) => Arc::make_mut(items),
            Items::BuiltIn(items) => {
                *self = items.to_vec().into();
                self.to_mut()
            }
        }
    }
}

impl<T> FromIterator<T> for Items<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Vec::from_iter(items).into()
    }
}
