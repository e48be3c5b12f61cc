//! A set of contracts of either kind: deploying it, and where it is.

mod addresses;
mod broadcast;
mod defaults;
mod plan;

pub use addresses::{Addresses, Deployment, PrivateDeployment};
pub use defaults::{DEFAULTS, Defaults};
pub use plan::DeploymentPlan;
