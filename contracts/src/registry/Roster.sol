// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";
import {Constants, IRoster, IssuerKeys, Schema, SlotBases} from "../interfaces/IRegistry.sol";
import {IWeightSource} from "../interfaces/IWeightSource.sol";
import {G1} from "../libraries/BN254.sol";
import {Clocks} from "../libraries/Clocks.sol";
import {Generators} from "../libraries/Generators.sol";
import {Points} from "../libraries/Points.sol";
import {SlotTree} from "../libraries/SlotTree.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {KeyProofs} from "./KeyProofs.sol";

/// @notice What a registry is deployed with. The admin can later change the minimum weight and both roles.
struct Settings {
    IWeightSource weightSource;
    uint256 unit; // the stake that makes one unit of weight
    uint64 minimumWeight; // in units
    uint48 maxEpochAge; // in seconds
    address admin;
    address coordinator;
}

/// @notice The registry's slots. See {IRoster}.
abstract contract Roster is IRoster, AccessControl {
    using Checkpoints for Checkpoints.Trace208;

    struct Registrant {
        address owner;
        uint16 slot;
    }

    struct Registration {
        bytes32 keysDigest;
        bytes32 anchor; // the hash of the points that each admission repeats
        G1 claimKey; // kept only if the registry has claims
    }

    uint256 private constant SLACK_SLOTS = 64;
    uint256 private constant MAX_ISSUERS = 4096;

    /// @inheritdoc IRoster
    IWeightSource public immutable weightSource;
    /// @inheritdoc IRoster
    uint256 public immutable unit;
    /// @inheritdoc IRoster
    uint16 public immutable capacity;
    uint256 private immutable ATTRIBUTES;
    bool private immutable HAS_CLAIMS;
    bytes32 private immutable BASES_ROOT;

    /// @inheritdoc IRoster
    uint64 public minimumWeight;
    /// @inheritdoc IRoster
    uint64 public epochCount;
    /// @notice How long an owner is safe in a new slot, and how far back it must lack the minimum weight to lose
    /// one. It is in the weight source's clock, and starts at about seven days.
    uint48 public notice;
    /// @dev How many slots have an owner in the next epoch's roster.
    uint16 private _slotsTaken;
    uint48 private _registrationCount;

    /// @inheritdoc IRoster
    mapping(address owner => address) public serviceKeyOf;
    mapping(uint256 number => Registration) private _registrations;
    /// @inheritdoc IRoster
    mapping(bytes32 keysDigest => Registrant) public registrant;
    /// @dev A slot's owner in the low 160 bits and its registration's number above, by the first epoch
    /// that they count in; zero while it is empty.
    mapping(uint16 slot => Checkpoints.Trace208) private _history;
    /// @dev An owner's slot plus one, in the same way.
    mapping(address owner => Checkpoints.Trace208) private _slots;
    /// @dev When a slot's owner took it, in the weight source's clock. New keys leave this as it is.
    mapping(uint16 slot => uint48) private _takenAt;
    mapping(bytes32 compressedKey => bool) private _seen;

    /// @notice Slots are taken from their owners under another notice from now on.
    event NoticeSet(uint48 notice);

    constructor(Constants memory constants, Schema memory schema, Settings memory settings) {
        if (constants.size <= SLACK_SLOTS) revert InvalidSetting("size");
        if (schema.attributes.length > Generators.MAX_ATTRIBUTES) revert InvalidSetting("attributes");
        if (settings.unit == 0) revert InvalidSetting("unit");
        weightSource = settings.weightSource;
        unit = settings.unit;
        capacity = SafeCast.toUint16(Math.min(constants.size - SLACK_SLOTS, MAX_ISSUERS));
        ATTRIBUTES = schema.attributes.length;
        HAS_CLAIMS = bytes(schema.claim.name).length != 0;
        BASES_ROOT = constants.basesRoot;
        _setMinimumWeight(settings.minimumWeight);
        _setNotice(Clocks.ticks(settings.weightSource, 7 days));
        _grantRole(DEFAULT_ADMIN_ROLE, settings.admin);
    }

    /// @inheritdoc IRoster
    function register(
        uint16 slot,
        IssuerKeys calldata keys,
        G1 calldata commitment,
        SlotBases calldata bases,
        uint256[] calldata proof
    ) external {
        _claimSlot(slot);

        if (keys.attributes.length != ATTRIBUTES || proof.length != 4 + ATTRIBUTES) revert WrongKeyCount();
        // On false bases, the proof would hold for a commitment to another slot.
        _checkBases(slot, bases);
        if (!KeyProofs.longTermHolds(slot, keys, commitment, bases.keys, proof)) revert InvalidKeyProof();
        _markSeen(keys.combined);
        _markSeen(keys.claim);

        bytes32 keysDigest = KeyProofs.digest(keys);
        registrant[keysDigest] = Registrant({owner: msg.sender, slot: slot});
        Registration storage registration = _registrations[++_registrationCount];
        registration.keysDigest = keysDigest;
        registration.anchor = _anchor(commitment, bases.keys[1], bases.weight);
        if (HAS_CLAIMS) registration.claimKey = keys.claim;
        _setNext(_history[slot], uint208(_registrationCount) << 160 | uint160(msg.sender));
        _registered(slot);
        emit Registered(slot, msg.sender, keysDigest, keys);
    }

    /// @inheritdoc IRoster
    function resign() external {
        (bool held, uint16 slot) = slotOf(msg.sender);
        if (!held) revert NoSlot(msg.sender);
        _vacate(slot, msg.sender);
    }

    /// @inheritdoc IRoster
    function setServiceKey(address serviceKey) external {
        serviceKeyOf[msg.sender] = serviceKey;
        emit ServiceKeySet(msg.sender, serviceKey);
    }

    /// @inheritdoc IRoster
    function setMinimumWeight(uint64 weight) external onlyRole(DEFAULT_ADMIN_ROLE) {
        _setMinimumWeight(weight);
    }

    /// @notice Sets `notice`, to 1 or more. For the admin.
    function setNotice(uint48 notice_) external onlyRole(DEFAULT_ADMIN_ROLE) {
        _setNotice(notice_);
    }

    /// @inheritdoc IRoster
    function tenant(uint16 slot, uint64 epoch) public view returns (address owner, bytes32 keysDigest) {
        Registration storage registration;
        (owner, registration) = _tenant(slot, epoch);
        keysDigest = registration.keysDigest;
    }

    /// @inheritdoc IRoster
    function slotOf(address owner) public view returns (bool held, uint16 slot) {
        return _slotIn(owner, epochCount + 1);
    }

    /// @dev Runs when a slot has got new keys.
    function _registered(uint16 slot) internal virtual {}

    /// @dev The slot that `owner` holds in the roster of `epoch`.
    function _slotIn(address owner, uint64 epoch) internal view returns (bool held, uint16 slot) {
        uint208 plusOne = _lookUp(_slots[owner], epoch);
        if (plusOne != 0) return (true, SafeCast.toUint16(plusOne - 1));
    }

    /// @dev The owner and the registration of `slot` in the roster of `epoch`. An empty slot has zeros.
    function _tenant(uint16 slot, uint64 epoch) internal view returns (address, Registration storage) {
        uint208 entry = _lookUp(_history[slot], epoch);
        // forge-lint: disable-next-line(unsafe-typecast) the owner is the low 160 bits
        return (address(uint160(entry)), _registrations[entry >> 160]);
    }

    /// @dev One word for three points that were checked at registration, so that an admission can repeat them.
    function _anchor(G1 calldata commitment, G1 calldata keyBase, G1 calldata weightBase)
        internal
        pure
        returns (bytes32)
    {
        return keccak256(abi.encode(commitment, keyBase, weightBase));
    }

    /// @dev In units, rounded down.
    function _weightAt(address owner, uint48 timepoint) internal view returns (uint256) {
        return weightSource.weightAt(owner, timepoint) / unit;
    }

    function _claimSlot(uint16 slot) private {
        if (slot >= capacity) revert SlotOutOfRange(slot);
        (bool held, uint16 own) = slotOf(msg.sender);
        if (held && own != slot) revert OwnerHasSlot(msg.sender, own);

        // As of the previous block, so that a flash loan is no stake.
        uint48 clock = weightSource.clock();
        uint256 weight = _weightAt(msg.sender, clock - 1);
        if (weight < minimumWeight) revert BelowMinimumWeight(weight, minimumWeight);
        if (held) return;

        (address occupant,) = tenant(slot, epochCount + 1);
        if (occupant != address(0)) {
            _checkForfeited(slot, occupant, clock);
            _vacate(slot, occupant);
        }
        _setNext(_slots[msg.sender], slot + 1);
        _takenAt[slot] = clock;
        ++_slotsTaken;
    }

    /// @dev Reverts unless a newcomer may take the slot from its owner.
    function _checkForfeited(uint16 slot, address owner, uint48 clock) private view {
        // While a slot is free, nobody needs to lose one.
        if (_slotsTaken < capacity) revert SlotTaken(slot, owner);
        // The owner held the slot for the whole notice, so the older reading below is of its time there.
        // The price is that one minimum stake, passed from account to account, can hold many young slots until their
        // notice is over. The admin can free them sooner with `setNotice`, and ask more stake with `setMinimumWeight`.
        if (clock - _takenAt[slot] <= notice) revert SlotTaken(slot, owner);
        if (_weightAt(owner, clock - 1) >= minimumWeight) revert SlotTaken(slot, owner);
        // Without this, a stake that dips for one block would cost its owner the slot.
        if (_weightAt(owner, clock - notice) >= minimumWeight) revert SlotTaken(slot, owner);
    }

    function _checkBases(uint16 slot, SlotBases calldata bases) private view {
        bytes32 keysHash = Transcript.hashWithPoints("", bases.keys);
        if (!SlotTree.holds(BASES_ROOT, slot, bases.weight, keysHash, bases.path)) revert WrongBases(slot);
    }

    function _vacate(uint16 slot, address owner) private {
        _setNext(_slots[owner], 0);
        _setNext(_history[slot], 0);
        --_slotsTaken;
        emit Left(slot, owner);
    }

    /// @dev From the next epoch on.
    function _setNext(Checkpoints.Trace208 storage trace, uint208 value) private {
        // slither-disable-next-line unused-return
        trace.push(SafeCast.toUint48(epochCount + 1), value);
    }

    function _lookUp(Checkpoints.Trace208 storage trace, uint64 epoch) private view returns (uint208) {
        // Nearly every lookup is for a recent epoch, and this spares it the search.
        // slither-disable-next-line unused-return
        (, uint48 since, uint208 latest) = trace.latestCheckpoint();
        if (since <= epoch) return latest;
        return trace.upperLookupRecent(SafeCast.toUint48(epoch));
    }

    /// @dev Keys are used once, so that what an issuer signed in one slot never counts in another.
    function _markSeen(G1 calldata key) private {
        bytes32 compressed = Points.copy(key).compress();
        if (_seen[compressed]) revert KeySeenBefore();
        _seen[compressed] = true;
    }

    function _setMinimumWeight(uint64 weight) private {
        if (weight == 0) revert InvalidSetting("minimumWeight");
        minimumWeight = weight;
        emit MinimumWeightSet(weight);
    }

    function _setNotice(uint48 notice_) private {
        if (notice_ == 0) revert InvalidSetting("notice");
        notice = notice_;
        emit NoticeSet(notice_);
    }
}
