// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1, G2} from "../libraries/BN254.sol";
import {IWeightSource} from "./IWeightSource.sol";

/// @notice All that the contracts take from the reference string.
struct Constants {
    uint16 size; // N, the number of slots, of which the last 64 are slack
    bytes32 digest; // the hash of the whole string
    bytes32 basesRoot; // the root of the tree of the slots' bases
    G1 slack; // the slack slots' share of every epoch's key
    G1 issuers; // Σ [L_k]g_w over the issuers' slots
    G2 tau; // [τ]v
    G2 vanishing; // [Z]v
    G1[] wordBases; // [a_l]g_w for each word of a bitmap of slots
}

/// @notice How people write an attribute's value. The contracts treat every kind as a scalar.
enum Kind {
    Integer,
    Date,
    Boolean,
    Text,
    Address
}

/// @notice One value that every credential of a registry has.
struct Attribute {
    string name;
    Kind kind;
    bool blind; // issuers sign it unseen
    bool isPublic; // it may go on chain in the clear
}

/// @notice What a registry's credentials say. A `claim` with no name means that it has no claims.
struct Schema {
    Attribute[] attributes;
    Attribute claim;
}

/// @notice An issuer's long-term keys in G1.
struct IssuerKeys {
    G1 combined; // G = x·g_x + y_0·g_k + Σ y_a·g_a
    G1 claim; // U_c = y_c·u
    G1[] attributes; // U_a = y_a·u
}

/// @notice A slot's points in the reference string, with their proof.
struct SlotBases {
    G1 weight; // [L_i]g_w
    G1[] keys; // [L_i]g_row for each key row
    bytes32[] path; // up to `Constants.basesRoot`
}

/// @notice One issuer's entry into an epoch. The first three points repeat its registration.
struct Admission {
    uint16 slot;
    G1 commitment; // C_i = [L_i]G
    G1 keyBase; // [L_i]g_k
    G1 weightBase; // [L_i]g_w
    G1 epochKey; // Ĝ = z·g_k
    G1 epochCommitment; // Ĉ_i = [L_i]Ĝ
    uint256[2] proof; // of z: the challenge and the response
    bytes signature; // of `contributionDigest`, by the owner or its service key
}

/// @notice An epoch is opened, and then sealed or abandoned for good.
enum EpochStatus {
    Unopened,
    Open,
    Sealed,
    Abandoned
}

/// @notice An epoch, without its issuers. The counts grow until it is sealed.
struct Epoch {
    EpochStatus status;
    uint16 issuers;
    uint48 snapshot; // the weight source's timepoint for all weights
    uint48 openedAt; // a timestamp; the epoch's age counts from it
    uint64 totalWeight;
}

/// @notice One issuer in an epoch.
struct Seat {
    uint16 slot;
    address owner;
    uint64 weight;
    bytes32 keysDigest;
    bytes32 epochKey; // Ĝ, compressed
    G1 claimKey; // U_c if the registry has claims, else zero
}

/// @notice Who holds which slot, with which keys. Every change counts from the next epoch opened.
interface IRoster {
    /// @notice The owner has these keys in this slot from the next epoch on.
    event Registered(uint16 indexed slot, address indexed owner, bytes32 indexed keysDigest, IssuerKeys keys);
    /// @notice The owner has resigned or been displaced, from the next epoch on.
    event Left(uint16 indexed slot, address indexed owner);
    /// @notice This key may sign the owner's contributions, and no earlier one may.
    event ServiceKeySet(address indexed owner, address serviceKey);
    /// @notice A slot takes this weight from now on.
    event MinimumWeightSet(uint64 minimumWeight);

    /// @notice The registry has no such slot.
    error SlotOutOfRange(uint16 slot);
    /// @notice Another issuer has this slot. It can be taken over only if no slot is free, its owner has held it for
    /// longer than the notice period, and its owner lacked the minimum weight at both ends of that period.
    error SlotTaken(uint16 slot, address owner);
    /// @notice This account already has another slot, and must leave it first.
    error OwnerHasSlot(address owner, uint16 slot);
    /// @notice This account has no slot in the registry.
    error NoSlot(address owner);
    /// @notice This account had less than the minimum weight for a slot in the previous block.
    error BelowMinimumWeight(uint256 weight, uint64 minimum);
    /// @notice The issuer's keys, bases or proof are for another number of attributes than the registry has.
    error WrongKeyCount();
    /// @notice The points given for this slot are not from the registry's reference string.
    error WrongBases(uint16 slot);
    /// @notice One of these keys has been registered before. Each registration needs new keys.
    error KeySeenBefore();
    /// @notice The proof of the issuer's keys does not verify. It may be for another chain, registry, slot or owner.
    error InvalidKeyProof();
    /// @notice This setting of the registry is zero or out of range.
    error InvalidSetting(string name);

    /// @notice Takes `slot` for the caller, or replaces the caller's keys in it. The caller needs the
    /// minimum weight. It displaces an owner only if no slot is free, that owner took the slot more than the
    /// registry's notice ago, and it was below the minimum both a notice ago and in the previous block.
    /// @param commitment `C_i = [L_i]G`
    /// @param proof The challenge, then responses for `x`, `y_0`, each `y_a` and `y_c`.
    function register(
        uint16 slot,
        IssuerKeys calldata keys,
        G1 calldata commitment,
        SlotBases calldata bases,
        uint256[] calldata proof
    ) external;

    /// @notice Gives up the caller's slot.
    function resign() external;

    /// @notice Lets `serviceKey` sign the caller's contributions, from now on. Zero revokes it.
    function setServiceKey(address serviceKey) external;

    /// @notice Sets the weight that a slot takes, in units. For the admin.
    function setMinimumWeight(uint64 weight) external;

    /// @notice The owner and keys of `slot` in the roster of `epoch`, or zeros. An epoch that is not
    /// yet opened gives the roster as it stands.
    function tenant(uint16 slot, uint64 epoch) external view returns (address owner, bytes32 keysDigest);

    /// @notice The slot that `owner` holds now.
    function slotOf(address owner) external view returns (bool held, uint16 slot);

    /// @notice Who registered these keys, and where; zeros if nobody ever did.
    function registrant(bytes32 keysDigest) external view returns (address owner, uint16 slot);

    /// @notice The account that may sign `owner`'s contributions for it, or zero.
    function serviceKeyOf(address owner) external view returns (address);

    /// @notice The weight that it takes to get a slot, in units.
    function minimumWeight() external view returns (uint64);

    /// @notice Where every weight comes from. Whoever controls it decides who has power.
    function weightSource() external view returns (IWeightSource);

    /// @notice The stake that makes one unit of weight. Weights are rounded down to it.
    function unit() external view returns (uint256);

    /// @notice How many slots, from the first, are for issuers.
    function capacity() external view returns (uint16);

    /// @notice The number of the last epoch opened.
    function epochCount() external view returns (uint64);
}

/// @notice Issuers, and the epochs whose keys the registry accumulates from them.
/// @dev Safety assumes that the constants come from a verified reference string with one honest
/// contributor, which clients must check, and a sound weight source. It assumes nothing of the admin
/// or the coordinator: they can leave issuers out, but cannot forge, move or inflate weight.
/// Liveness assumes that the coordinator seals an epoch within each `maxEpochAge`, and admits only
/// issuers whose hints it has checked.
interface IRegistry is IRoster {
    /// @notice Issuers should now make their keys for this epoch.
    event EpochOpened(uint64 indexed epoch, uint48 snapshot);
    /// @notice The slot is in the epoch, should that be sealed.
    event Admitted(uint64 indexed epoch, uint16 indexed slot, uint64 weight);
    /// @notice Issuers may now send their renewals for this epoch.
    event EpochSealed(uint64 indexed epoch, G1 key, uint64 totalWeight);
    /// @notice No show will ever be valid in this epoch.
    event EpochAbandoned(uint64 indexed epoch);

    /// @notice Another epoch is still open. Seal or abandon it first.
    error EpochStillOpen(uint64 epoch);
    /// @notice This epoch is not open.
    error EpochNotOpen(uint64 epoch);
    /// @notice This epoch is not sealed.
    error EpochNotSealed(uint64 epoch);
    /// @notice The latest sealed epoch is past the maximum age. The coordinator must seal a new one.
    error EpochExpired(uint64 epoch);
    /// @notice No issuer has been admitted to this epoch.
    error EpochEmpty(uint64 epoch);
    /// @notice The slot had no issuer when the epoch was opened.
    error NotInRoster(uint16 slot);
    /// @notice The slot is in the epoch already.
    error AlreadyAdmitted(uint16 slot);
    /// @notice The commitment or the bases differ from those that the issuer in this slot registered.
    error WrongRegistration(uint16 slot);
    /// @notice The issuer's epoch key must not be zero.
    error ZeroEpochKey(uint16 slot);
    /// @notice The issuer has used this epoch key before. Each epoch needs a new one.
    error EpochKeyReused(uint16 slot);
    /// @notice The proof of the issuer's epoch key does not verify. It may be for another chain, registry, slot, owner
    /// or epoch.
    error InvalidEpochProof(uint16 slot);
    /// @notice Neither the slot's owner nor its service key signed this contribution for these keys.
    error InvalidSignature(uint16 slot);
    /// @notice The epoch's total weight would reach 2^64. The registry's unit is too small for this much stake.
    error TotalWeightTooLarge(uint16 slot);

    /// @notice Opens the next epoch. This freezes its roster, and its weights as of the previous block.
    /// For the coordinator, as are the next three.
    function openEpoch() external returns (uint64 epoch);

    /// @notice Adds issuers to the open epoch, in any order and any number of calls.
    function admit(uint64 epoch, Admission[] calldata admissions) external;

    /// @notice Makes the open epoch current. It never changes again.
    function seal(uint64 epoch) external;

    /// @notice Gives up the open epoch. Its number is never used again.
    function abandon(uint64 epoch) external;

    /// @notice The latest sealed epoch. Reverts if there is none, or it is past the maximum age.
    function currentEpoch() external view returns (uint64);

    /// @notice The latest sealed epoch of any age, or zero.
    function latestSealed() external view returns (uint64);

    /// @notice `C`, the whole verification key of a sealed epoch.
    function epochKey(uint64 epoch) external view returns (uint256 x, uint256 y);

    /// @notice The hash of the creation code of {SealedEpoch}, from which verifiers find one.
    function sealedEpochCodeHash() external pure returns (bytes32);

    /// @notice An epoch in any status. One that was never opened has zeros.
    function epochInfo(uint64 epoch) external view returns (Epoch memory);

    /// @notice The admitted slots as a bitmap: bit `i` of word `l` is slot `248·l + i`.
    function admitted(uint64 epoch) external view returns (uint256[] memory bitmap);

    /// @notice The admitted issuers in slots `from` up to, but not including, `to`.
    function seats(uint64 epoch, uint16 from, uint16 to) external view returns (Seat[] memory);

    /// @notice The slots in which these owners were admitted to a sealed epoch, in their order. An
    /// owner with none is passed over.
    function seatsOf(uint64 epoch, address[] calldata owners) external view returns (uint16[] memory slots);

    /// @notice `U_c` of each slot in a bitmap of admitted slots, as two words each.
    function claimKeys(uint64 epoch, uint256[] calldata bitmap) external view returns (uint256[] memory);

    /// @notice The weight of the slots in a bitmap.
    function weightOf(uint64 epoch, uint256[] calldata bitmap) external view returns (uint64);

    /// @notice The compressed `Ĝ` of a slot in a sealed epoch, or zero if it was not admitted.
    function seatKey(uint64 epoch, uint16 slot) external view returns (bytes32);

    /// @notice The EIP-712 digest that an owner signs for each epoch.
    function contributionDigest(uint64 epoch, uint16 slot, bytes32 keysDigest, G1 calldata key)
        external
        view
        returns (bytes32);

    /// @notice In seconds, from an epoch's opening.
    function maxEpochAge() external view returns (uint48);

    /// @notice What the registry was deployed with. Recompute them from the verified string before you trust it.
    function constants() external view returns (Constants memory);

    /// @notice The attributes of every credential here, which never change.
    function schema() external view returns (Schema memory);
}
