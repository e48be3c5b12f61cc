// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1, G2} from "../libraries/BN254.sol";
import {IRegistry} from "./IRegistry.sol";

/// @notice A disclosed attribute must have this value.
struct Requirement {
    uint8 attribute;
    uint256 value;
}

/// @notice Whether a named show covers each backer's own claim.
enum Claims {
    None,
    Hidden,
    Disclosed
}

/// @notice Where a circuit's public input comes from.
enum Source {
    Constant, // the policy
    Attribute, // a hidden attribute
    Blinding // the prover, to hide the others
}

/// @notice One public input of a circuit.
struct Input {
    G1 base; // its point in the key's IC
    Source source;
    uint256 value; // the constant, the attribute's number, or zero
}

/// @notice A Groth16 verifying key, with a source for each public input.
struct Predicate {
    G1 alpha;
    G2 beta;
    G2 gamma;
    G2 delta;
    G1 base; // the first point of IC
    Input[] inputs;
}

/// @notice What a policy asks for beyond a threshold and a disclosure.
struct Conditions {
    Requirement[] required; // by rising attribute
    Claims claims;
    address[] accepted; // the only owners whose weight counts, rising; empty for all
    Predicate[] predicates;
}

/// @notice One slot's `[L_i]g_w`, with the rest of its leaf and its path.
struct WeightBase {
    G1 weight;
    bytes32 keysHash;
    bytes32[] path;
}

/// @notice Conditions as a verifier needs them.
/// @dev A circuit is these words: `α`, `β`, `γ`, `δ`, the first point of IC plus the constants'
/// share, the blinding input's point, and then the number and the point of each linked attribute.
struct Terms {
    Requirement[] required;
    Claims claims;
    bytes32 acceptedHash; // zero for all
    uint256[][] circuits;
}

/// @notice Keeps the conditions of policies, so that a policy is four words however much it asks.
/// @dev Anyone may register conditions, and they never change. Whoever puts their digest in a policy
/// vouches for the circuits' keys: the maker of a key's setup can forge its predicate.
interface IConditionBook {
    /// @notice The only place where conditions can be read in full. A holder needs them to make a show.
    event ConditionsRegistered(bytes32 indexed digest, Conditions conditions);
    /// @notice Shows under these conditions can now be verified in this epoch.
    event AcceptedPrepared(bytes32 indexed digest, uint64 indexed epoch);

    /// @notice These conditions are malformed.
    error InvalidConditions(string reason);
    /// @notice The policy's conditions have not been registered with the verifier's condition book.
    error UnknownConditions(bytes32 digest);
    /// @notice This list of issuers' owners is not the one that the conditions accept.
    error WrongOwners();
    /// @notice The bases do not match the accepted issuers. Give each one's base from the reference string, in the
    /// order of their owners, for those that are in the epoch.
    error WrongAcceptedBases();
    /// @notice The policy's list of accepted issuers has not been prepared for this epoch. Anyone can call `prepare`.
    error AcceptedNotPrepared(uint64 epoch);

    /// @notice Stores conditions, unless that was done before. The digest is a policy's `conditions`.
    function register(Conditions calldata conditions) external returns (bytes32 digest);

    /// @notice Works out which slots the accepted owners hold in a sealed epoch. It takes one call,
    /// by anyone, for each epoch. A slot's new owner so inherits no acceptance.
    function prepare(bytes32 digest, uint64 epoch, address[] calldata accepted, WeightBase[] calldata bases) external;

    /// @notice `Terms`, ABI-encoded. Reverts with `UnknownConditions`.
    function terms(bytes32 digest) external view returns (bytes memory);

    /// @notice `[a]g_w`, where `a` is 1 on each issuer's slot that is not accepted in this epoch.
    /// Reverts with `AcceptedNotPrepared`.
    function refusedSlots(bytes32 digest, uint64 epoch) external view returns (G1 memory);

    /// @notice The block whose `ConditionsRegistered` event holds these conditions, or zero.
    function registeredAt(bytes32 digest) external view returns (uint256);

    /// @notice The digest that `register` would give, with no check that it would accept them.
    function digestOf(Conditions calldata conditions) external pure returns (bytes32);

    /// @notice The registry whose schema and slots the conditions speak of.
    function registry() external view returns (IRegistry);
}
