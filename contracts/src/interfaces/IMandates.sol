// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1} from "../libraries/BN254.sol";
import {IVoteKey} from "./IVoteKey.sol";
import {IWeightSource} from "./IWeightSource.sol";

/// @notice What a stakeholder sends to give its seat's weight to one delegate.
struct Mandate {
    uint16 seat;
    G1 ephemeral; // e·u, by which the delegate finds it
    G1 commitment; // D_k
    uint256[] hints; // x and y of H_j, for each other seat j in turn
    G1 base; // [L_k]g_w; it and its path are read only for the first mandate that a seat ever has
    bytes32[] path;
}

/// @notice What a seat holds from one timepoint on. An empty seat has zeros for all but `since`.
struct Checkpoint {
    address owner;
    uint48 since; // in the weight source's clock
    uint48 logBlock; // the `block.number` of its `MandateGiven`, which on Arbitrum is the header's `l1BlockNumber`
    G1 commitment; // D_k
    bytes32 ephemeral; // x of e·u, with the parity of y in the top bit
    bytes32 hintsHash; // the Keccak-256 of the hints' words
}

/// @notice A seat as of one timepoint.
struct Seat {
    Checkpoint mandate;
    uint64 weight; // in that timepoint's unit
}

/// @notice The sums over the seats at one timepoint. They are partial while `completedAt` is zero.
struct Snapshot {
    uint48 completedAt; // in the weight source's clock
    bytes26 seatsDigest; // O, cut so that a vote reads it in one slot with the above
    uint16 cursor; // the first seat that has not been read
    uint64 weight; // Σ w_k
    uint256 unit; // the stake that makes one unit of weight
    G1 weights; // C
    G1 commitments; // D
}

/// @notice Who holds which seat, and held it at any timepoint.
interface ISeats {
    /// @notice The seat is empty, as its owner has left or lost it.
    event SeatVacated(uint16 indexed seat, address indexed owner);
    /// @notice It takes this many units to take a seat from now on.
    event MinimumWeightSet(uint64 weight);
    /// @notice Seats are taken from their owners under another notice from now on.
    event NoticeSet(uint48 notice);

    /// @notice There is no seat with this number.
    error SeatOutOfRange(uint256 seat);
    /// @notice Another account has this seat. Make the mandate again for a free seat, or cast plain votes if none is
    /// free.
    error SeatTaken(uint16 seat, address owner);
    /// @notice This account already has another seat. Make the mandate for that seat, or leave it first.
    error OwnerHasSeat(address owner, uint16 seat);
    /// @notice This account has no seat to leave.
    error NoSeat(address account);
    /// @notice This account had too little stake for a seat in the previous block. It can still cast plain votes.
    error TooLightForSeat(uint256 weight, uint256 minimum);
    /// @notice The unit, the minimum weight and the notice period must each be at least 1.
    error ZeroSetting(string name);

    /// @notice Gives up the caller's seat. It votes in public on proposals whose snapshot is now or later.
    function resign() external;

    /// @notice Sets `minimumWeight`, to 1 or more. For the owner.
    function setMinimumWeight(uint64 weight) external;

    /// @notice Sets `notice`, to 1 or more. For the owner.
    function setNotice(uint48 notice_) external;

    /// @notice Where stake and time are read.
    function weightSource() external view returns (IWeightSource);

    /// @notice The stake that makes one unit of weight. A snapshot of a large supply has a coarser one: see `unitAt`.
    function unit() external view returns (uint256);

    /// @notice The units that an account must have had at `clock() - 1` to take a seat.
    function minimumWeight() external view returns (uint64);

    /// @notice How long an owner is safe in a new seat, and how far back it must lack the minimum weight to lose
    /// one. It is in the weight source's clock.
    function notice() external view returns (uint48);

    /// @notice How many seats have an owner now.
    function seatsTaken() external view returns (uint16);

    /// @notice One more than the highest seat that has ever had an owner.
    function highWater() external view returns (uint16);

    /// @notice The seat that `account` has now.
    function seatOf(address account) external view returns (bool held, uint16 seat);

    /// @notice When the seat's owner took it. A new mandate from the same owner leaves this as it is.
    function takenAt(uint16 seat) external view returns (uint48);
}

/// @notice Mandates, and snapshots of them. The layouts are under "Private votes" in `docs/protocol.md`.
/// @dev Safety: every `D_k` is zero at all seats but its own, and a complete snapshot has read each seat once, as of
/// its timepoint. Both rest on the constants, and on what {IWeightSource} asks. The owner can touch neither.
///
/// Liveness: a delegate needs the hints of all other seats, which are only in logs. Someone must keep them.
interface IMandates is ISeats, IVoteKey {
    /// @notice A seat has a new mandate. `hints` are as in {Mandate}.
    event MandateGiven(uint16 indexed seat, address indexed owner, G1 ephemeral, G1 commitment, uint256[] hints);
    /// @notice Every seat has been read as of `timepoint`.
    event SnapshotCompleted(uint48 indexed timepoint, uint256 unit, uint64 weight);
    /// @notice Someone has published what may be a delegate's key. Nothing here has checked it.
    event DelegateKeyPublished(address indexed publisher, bytes key);

    /// @notice The mandate does not match this seat's point in the reference string. Make the mandate from the
    /// reference string that the contract was deployed with.
    error InvalidSeatBase(uint16 seat);
    /// @notice The mandate's ephemeral key is zero, so anyone could identify its delegate. Make the mandate again.
    error ZeroEphemeralKey();
    /// @notice The mandate has the wrong number of hints. Make it from the reference string that the contract was
    /// deployed with.
    error WrongHintCount(uint256 words, uint256 expected);
    /// @notice The mandate's hints do not verify. Check the delegate's key, and make the mandate again.
    error InvalidHints();
    /// @notice It is too early for this snapshot. Wait until its timepoint has passed.
    error SnapshotTooEarly(uint48 timepoint, uint48 clock);
    /// @notice The data is too long to be a delegate's key for this reference string.
    error DelegateKeyTooLong(uint256 length, uint256 limit);

    /// @notice Takes a seat for the caller, or replaces the mandate in the one that it has.
    /// @dev Another owner's seat can be taken only if none is free, it is older than the notice, and its owner is below
    /// the minimum at both `clock() - 1` and `clock() - notice`.
    function give(Mandate calldata mandate) external;

    /// @notice Reads up to `count` more seats as of a past timepoint. Anyone may call it. It does nothing to a
    /// complete snapshot, so that two callers cannot make each other fail.
    function snapshot(uint48 timepoint, uint16 count) external returns (bool complete);

    /// @notice Logs a delegate's key, for stakeholders to find.
    function publishDelegateKey(bytes calldata key) external;

    /// @notice The snapshot of a timepoint, as far as it has got.
    function snapshotAt(uint48 timepoint) external view returns (Snapshot memory);

    /// @notice The part of `snapshotAt` that a vote needs, for less gas.
    function sumsAt(uint48 timepoint)
        external
        view
        returns (uint48 completed, G1 memory weights, G1 memory commitments, bytes32 seatsDigest);

    /// @notice When the snapshot of a timepoint was completed, or zero.
    function completedAt(uint48 timepoint) external view returns (uint48);

    /// @notice Up to `count` seats from `first`, empty ones too, as of a timepoint. It needs no snapshot. For a
    /// timepoint that has not ended, they are the seats as they are now, with weights of zero.
    function seatsAt(uint48 timepoint, uint16 first, uint16 count) external view returns (Seat[] memory);

    /// @notice The weight of the seat that `account` had at a past timepoint, or zero. It needs no snapshot.
    function seatWeightAt(address account, uint48 timepoint) external view returns (uint64);

    /// @notice `unit`, times the least power of ten that brings the supply at a past timepoint under 2^36 units.
    function unitAt(uint48 timepoint) external view returns (uint256);
}
