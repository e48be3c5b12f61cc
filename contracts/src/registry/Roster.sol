// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";
import {Constants, IRoster, IssuerKeys, Schema, SlotBases} from "../interfaces/IRegistry.sol";
import {IWeightSource} from "../interfaces/IWeightSource.sol";
import {G1} from "../libraries/BN254.sol";
import {Generators} from "../libraries/Generators.sol";
import {KeyProofs} from "../libraries/KeyProofs.sol";
import {Points} from "../libraries/Points.sol";
import {SlotTree} from "../libraries/SlotTree.sol";
import {Transcript} from "../libraries/Transcript.sol";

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

    IWeightSource public immutable weightSource;
    uint256 public immutable unit;
    uint16 public immutable capacity;
    uint256 private immutable ATTRIBUTES;
    bool private immutable HAS_CLAIMS;
    bytes32 private immutable BASES_ROOT;

    uint64 public minimumWeight;
    uint64 public epochCount;
    mapping(address owner => address) public serviceKeyOf;

    uint48 private _registrationCount;
    mapping(uint256 number => Registration) private _registrations;
    mapping(bytes32 keysDigest => Registrant) public registrant;
    /// @dev A slot's owner in the low 160 bits and its registration's number above, by the first epoch
    /// that they count in; zero while it is empty.
    mapping(uint16 slot => Checkpoints.Trace208) private _history;
    /// @dev An owner's slot plus one, in the same way.
    mapping(address owner => Checkpoints.Trace208) private _slots;
    mapping(bytes32 compressedKey => bool) private _seen;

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

    function _slotIn(address owner, uint64 epoch) internal view returns (bool held, uint16 slot) {
        uint208 plusOne = _lookUp(_slots[owner], epoch);
        if (plusOne != 0) return (true, SafeCast.toUint16(plusOne - 1));
    }

    function _tenant(uint16 slot, uint64 epoch) internal view returns (address, Registration storage) {
        uint208 entry = _lookUp(_history[slot], epoch);
        // forge-lint: disable-next-line(unsafe-typecast) the owner is the low 160 bits
        return (address(uint160(entry)), _registrations[entry >> 160]);
    }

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
        uint48 timepoint = weightSource.clock() - 1;
        uint256 weight = _weightAt(msg.sender, timepoint);
        if (weight < minimumWeight) revert BelowMinimumWeight(weight, minimumWeight);

        (address occupant,) = tenant(slot, epochCount + 1);
        if (occupant != address(0) && !held) {
            if (_weightAt(occupant, timepoint) >= minimumWeight) revert SlotTaken(slot, occupant);
            _vacate(slot, occupant);
        }
        _setNext(_slots[msg.sender], slot + 1);
    }

    function _checkBases(uint16 slot, SlotBases calldata bases) private view {
        bytes32 keysHash = Transcript.hashWithPoints("", bases.keys);
        if (!SlotTree.holds(BASES_ROOT, slot, bases.weight, keysHash, bases.path)) revert WrongBases(slot);
    }

    function _vacate(uint16 slot, address owner) private {
        _setNext(_slots[owner], 0);
        _setNext(_history[slot], 0);
        emit Left(slot, owner);
    }

    /// @dev From the next epoch on.
    function _setNext(Checkpoints.Trace208 storage trace, uint208 value) private {
        // slither-disable-next-line unused-return
        trace.push(SafeCast.toUint48(epochCount + 1), value);
    }

    function _lookUp(Checkpoints.Trace208 storage trace, uint64 epoch) private view returns (uint208) {
        return trace.upperLookupRecent(SafeCast.toUint48(Math.min(epoch, type(uint48).max)));
    }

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
}
