// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Memory} from "@openzeppelin/contracts/utils/Memory.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";
import {Admission, Constants, Epoch, EpochStatus, IRegistry, Schema, Seat} from "../interfaces/IRegistry.sol";
import {Bitmaps} from "../libraries/Bitmaps.sol";
import {G1} from "../libraries/BN254.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {KeyProofs} from "./KeyProofs.sol";
import {Roster, Settings} from "./Roster.sol";
import {SealedEpoch} from "./SealedEpochs.sol";

/// @notice Epochs on top of the roster. See {IRegistry}.
contract Registry is IRegistry, Roster {
    using Points for G1;

    struct EpochState {
        Epoch info;
        G1 key; // C, so far
        mapping(uint256 word => uint256) admitted;
        mapping(uint16 slot => bytes32) epochKeys;
        uint64[4096] weights;
    }

    /// @notice Whoever has it opens, fills, seals and abandons epochs. The admin grants and revokes it.
    bytes32 public constant COORDINATOR_ROLE = keccak256("COORDINATOR_ROLE");

    // OpenZeppelin's EIP712 would keep this contract's address and its chain in its code, which clients compare.
    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant CONTRIBUTION_TYPE =
        keccak256("Contribution(uint64 epoch,uint16 slot,bytes32 keysDigest,uint256 keyX,uint256 keyY)");

    /// @inheritdoc IRegistry
    uint48 public immutable maxEpochAge;
    uint256 private immutable SLACK_X;
    uint256 private immutable SLACK_Y;

    /// @inheritdoc IRegistry
    uint64 public latestSealed;
    mapping(uint64 epoch => EpochState) private _epochs;
    /// @dev For each slot, from the low bits up: the last epoch that it was admitted to (32 bits), the last before that
    /// one to be sealed (32), and the end of its last key (16). Three slots share a word, which each `admit` rewrites.
    /// Past 2^32 epochs the numbers wrap: a repeated key may then go unnoticed, but nothing is blocked.
    uint80[4096] private _lastAdmissions;
    mapping(uint16 slot => mapping(bytes32 key => bool)) private _abandonedKeys;
    // Both hold arrays of structs, which Solidity cannot copy to storage, so they are kept encoded.
    bytes private _constants;
    bytes private _schema;

    constructor(Constants memory constants_, Schema memory schema_, Settings memory settings)
        Roster(constants_, schema_, settings)
    {
        if (settings.maxEpochAge == 0) revert InvalidSetting("maxEpochAge");
        maxEpochAge = settings.maxEpochAge;
        SLACK_X = constants_.slack.x;
        SLACK_Y = constants_.slack.y;
        _constants = abi.encode(constants_);
        _schema = abi.encode(schema_);
        _grantRole(COORDINATOR_ROLE, settings.coordinator);
    }

    /// @inheritdoc IRegistry
    function openEpoch() external onlyRole(COORDINATOR_ROLE) returns (uint64 epoch) {
        if (_epochs[epochCount].info.status == EpochStatus.Open) revert EpochStillOpen(epochCount);
        epoch = ++epochCount;
        // The previous block, so that a flash loan is no stake.
        uint48 snapshot = weightSource.clock() - 1;
        EpochState storage state = _epochs[epoch];
        state.info = Epoch({
            status: EpochStatus.Open, issuers: 0, snapshot: snapshot, openedAt: Time.timestamp(), totalWeight: 0
        });
        state.key = G1({x: SLACK_X, y: SLACK_Y});
        emit EpochOpened(epoch, snapshot);
    }

    /// @inheritdoc IRegistry
    function admit(uint64 epoch, Admission[] calldata admissions) external onlyRole(COORDINATOR_ROLE) {
        EpochState storage state = _open(epoch);
        // C += Σ (C_i + w_i·[L_i]g_w) + F·Σ Ĉ_i
        Point sum = Points.make(state.key.x, state.key.y);
        Point epochCommitments = Points.zero();
        Epoch memory info = state.info;
        bytes32 domain = _domain();
        for (uint256 i; i < admissions.length; ++i) {
            Memory.Pointer free = Memory.getFreeMemoryPointer();
            Admission calldata admission = admissions[i];
            uint64 weight = _admit(epoch, info, domain, admission);

            sum.addMul(admission.weightBase.copy(), weight);
            sum.add(admission.commitment.copy());
            epochCommitments.add(admission.epochCommitment.copy());
            // Memory's price is quadratic, and nothing that this round allocated is used again.
            Memory.unsafeSetFreeMemoryPointer(free);
        }
        sum.addMul(epochCommitments, Transcript.epochFactor(address(this), epoch));
        state.key = sum.toG1();
        state.info = info;
    }

    /// @inheritdoc IRegistry
    function seal(uint64 epoch) external onlyRole(COORDINATOR_ROLE) {
        EpochState storage state = _open(epoch);
        if (state.info.issuers == 0) revert EpochEmpty(epoch);
        state.info.status = EpochStatus.Sealed;
        latestSealed = epoch;
        new SealedEpoch{salt: bytes32(uint256(epoch))}();
        emit EpochSealed(epoch, state.key, state.info.totalWeight);
    }

    /// @inheritdoc IRegistry
    function abandon(uint64 epoch) external onlyRole(COORDINATOR_ROLE) {
        _open(epoch).info.status = EpochStatus.Abandoned;
        emit EpochAbandoned(epoch);
    }

    /// @inheritdoc IRegistry
    function currentEpoch() external view returns (uint64 epoch) {
        epoch = latestSealed;
        if (epoch == 0) revert EpochNotSealed(epoch);
        if (Time.timestamp() - _epochs[epoch].info.openedAt > maxEpochAge) revert EpochExpired(epoch);
    }

    /// @inheritdoc IRegistry
    function epochKey(uint64 epoch) external view returns (uint256 x, uint256 y) {
        G1 storage key = _sealed(epoch).key;
        return (key.x, key.y);
    }

    /// @inheritdoc IRegistry
    function sealedEpochCodeHash() external pure returns (bytes32) {
        return keccak256(type(SealedEpoch).creationCode);
    }

    /// @inheritdoc IRegistry
    function epochInfo(uint64 epoch) external view returns (Epoch memory) {
        return _epochs[epoch].info;
    }

    /// @inheritdoc IRegistry
    function admitted(uint64 epoch) external view returns (uint256[] memory bitmap) {
        bitmap = new uint256[](Bitmaps.wordCount(capacity));
        for (uint256 l; l < bitmap.length; ++l) {
            bitmap[l] = _epochs[epoch].admitted[l];
        }
    }

    /// @inheritdoc IRegistry
    function seats(uint64 epoch, uint16 from, uint16 to) external view returns (Seat[] memory list) {
        EpochState storage state = _epochs[epoch];
        uint256 count;
        for (uint16 slot = from; slot < to; ++slot) {
            if (_isAdmitted(state, slot)) ++count;
        }
        list = new Seat[](count);
        uint256 listed;
        for (uint16 slot = from; listed < count; ++slot) {
            if (!_isAdmitted(state, slot)) continue;
            Seat memory seat = list[listed++];
            seat.slot = slot;
            seat.weight = state.weights[slot];
            seat.epochKey = state.epochKeys[slot];
            // slither-disable-next-line uninitialized-storage
            (address owner, Registration storage registration) = _tenant(slot, epoch);
            seat.owner = owner;
            seat.keysDigest = registration.keysDigest;
            seat.claimKey = registration.claimKey;
        }
    }

    /// @inheritdoc IRegistry
    function seatsOf(uint64 epoch, address[] calldata owners) external view returns (uint16[] memory slots) {
        EpochState storage state = _sealed(epoch);
        slots = new uint16[](owners.length);
        uint256 count;
        for (uint256 i; i < owners.length; ++i) {
            (bool held, uint16 slot) = _slotIn(owners[i], epoch);
            if (held && _isAdmitted(state, slot)) slots[count++] = slot;
        }
        // Solidity cannot shorten an array in memory.
        assembly ("memory-safe") {
            mstore(slots, count)
        }
    }

    /// @inheritdoc IRegistry
    function claimKeys(uint64 epoch, uint256[] calldata bitmap) external view returns (uint256[] memory keys) {
        uint256[] memory slots = Bitmaps.slots(bitmap);
        keys = new uint256[](2 * slots.length);
        for (uint256 i; i < slots.length; ++i) {
            (, Registration storage registration) = _tenant(SafeCast.toUint16(slots[i]), epoch);
            keys[2 * i] = registration.claimKey.x;
            keys[2 * i + 1] = registration.claimKey.y;
        }
    }

    /// @inheritdoc IRegistry
    function weightOf(uint64 epoch, uint256[] calldata bitmap) external view returns (uint64 weight) {
        uint256[] memory slots = Bitmaps.slots(bitmap);
        for (uint256 i; i < slots.length; ++i) {
            weight += _epochs[epoch].weights[slots[i]];
        }
    }

    /// @inheritdoc IRegistry
    function seatKey(uint64 epoch, uint16 slot) external view returns (bytes32) {
        return _sealed(epoch).epochKeys[slot];
    }

    /// @inheritdoc IRegistry
    function constants() external view returns (Constants memory) {
        _returnEncoded(_constants);
    }

    /// @inheritdoc IRegistry
    function schema() external view returns (Schema memory) {
        _returnEncoded(_schema);
    }

    /// @inheritdoc IRegistry
    function contributionDigest(uint64 epoch, uint16 slot, bytes32 keysDigest, G1 calldata key)
        public
        view
        returns (bytes32)
    {
        return _contributionDigest(_domain(), epoch, slot, keysDigest, key);
    }

    /// @dev Pays once for the first write to the slot's word of `_lastAdmissions`, so that a slot's first admission
    /// costs no more than a later one. Only one that follows an abandoned admission pays for a further write. No epoch
    /// has the number written here.
    function _registered(uint16 slot) internal override {
        if (_lastAdmissions[slot] == 0) _lastAdmissions[slot] = type(uint32).max;
    }

    /// @dev Checks and records one admission. Returns the slot's weight.
    function _admit(uint64 epoch, Epoch memory info, bytes32 domain, Admission calldata admission)
        private
        returns (uint64)
    {
        uint16 slot = admission.slot;
        (address owner, bytes32 key) = _checkAdmission(epoch, slot, domain, admission);
        _retireEarlierKeys(epoch, slot, key);
        return _seat(epoch, info, slot, owner, key);
    }

    /// @dev The coordinator is not trusted, so all that goes into `C` is checked here.
    /// @return owner The slot's, in this epoch's roster.
    /// @return key Its `Ĝ`, compressed.
    function _checkAdmission(uint64 epoch, uint16 slot, bytes32 domain, Admission calldata admission)
        private
        view
        returns (address owner, bytes32 key)
    {
        Registration storage registration;
        (owner, registration) = _tenant(slot, epoch);
        if (owner == address(0)) revert NotInRoster(slot);
        // With other points than the registered ones, the coordinator could add any key or weight.
        if (_anchor(admission.commitment, admission.keyBase, admission.weightBase) != registration.anchor) {
            revert WrongRegistration(slot);
        }
        // With Ĝ = 0, the issuer's holders would need no renewal.
        key = admission.epochKey.copy().compress();
        if (key == 0) revert ZeroEpochKey(slot);
        if (!KeyProofs.epochHolds(epoch, owner, admission)) revert InvalidEpochProof(slot);
        // Anyone can prove knowledge of a z of their own, so the owner must vouch for this one.
        bytes32 digest = _contributionDigest(domain, epoch, slot, registration.keysDigest, admission.epochKey);
        if (!_signedBy(owner, digest, admission.signature)) revert InvalidSignature(slot);
    }

    /// @dev Refuses the slot's `Ĝ` from its last sealed epoch, or from any abandoned since. Under one `z`, a renewal for
    /// one epoch could be rescaled for the other. Each admission deals with the one before it and no more, so a
    /// coordinator cannot make this dearer by abandoning epochs.
    function _retireEarlierKeys(uint64 epoch, uint16 slot, bytes32 key) private {
        uint80 record = _lastAdmissions[slot];
        uint64 last = SafeCast.toUint64(record & type(uint32).max);
        uint64 lastSealed = SafeCast.toUint64(record >> 32 & type(uint32).max);
        uint80 keyEnd = uint80(uint256(key) & type(uint16).max);

        EpochState storage previous = _epochs[last];
        EpochStatus status = previous.info.status;
        if (status == EpochStatus.Sealed) lastSealed = last;
        if (status == EpochStatus.Abandoned) {
            _abandonedKeys[slot][previous.epochKeys[slot]] = true;
            if (_abandonedKeys[slot][key]) revert EpochKeyReused(slot);
        }
        // Keys that end differently are different, which nearly always spares the read.
        bool mayRepeat = status == EpochStatus.Sealed ? record >> 64 == keyEnd : lastSealed != 0;
        if (mayRepeat && _epochs[lastSealed].epochKeys[slot] == key) revert EpochKeyReused(slot);
        _lastAdmissions[slot] = keyEnd << 64 | lastSealed << 32 | epoch & type(uint32).max;
    }

    function _domain() private view returns (bytes32) {
        return keccak256(abi.encode(DOMAIN_TYPE, keccak256("maacew"), keccak256("1"), block.chainid, address(this)));
    }

    function _contributionDigest(bytes32 domain, uint64 epoch, uint16 slot, bytes32 keysDigest, G1 calldata key)
        private
        pure
        returns (bytes32)
    {
        bytes32 contribution = keccak256(abi.encode(CONTRIBUTION_TYPE, epoch, slot, keysDigest, key));
        return MessageHashUtils.toTypedDataHash(domain, contribution);
    }

    /// @dev An account signs for itself or through its service key, and a contract through ERC-1271.
    function _signedBy(address owner, bytes32 digest, bytes calldata signature) private view returns (bool) {
        // slither-disable-next-line unused-return
        (address signer, ECDSA.RecoverError problem,) = ECDSA.tryRecoverCalldata(digest, signature);
        if (problem == ECDSA.RecoverError.NoError && (signer == owner || signer == serviceKeyOf[owner])) return true;
        return SignatureChecker.isValidERC1271SignatureNowCalldata(owner, digest, signature);
    }

    /// @dev Records an admitted slot, with its owner's weight at the snapshot, and adds it to `info`.
    function _seat(uint64 epoch, Epoch memory info, uint16 slot, address owner, bytes32 key)
        private
        returns (uint64 weight)
    {
        EpochState storage state = _epochs[epoch];
        (uint256 word, uint256 bit) = Bitmaps.locate(slot);
        uint256 admittedSoFar = state.admitted[word];
        // Otherwise the slot's key and weight would be in C twice.
        if (admittedSoFar & bit != 0) revert AlreadyAdmitted(slot);
        uint256 units = _weightAt(owner, info.snapshot);
        if (units > type(uint64).max - info.totalWeight) revert TotalWeightTooLarge(slot);

        weight = SafeCast.toUint64(units);
        info.issuers += 1;
        info.totalWeight += weight;
        state.admitted[word] = admittedSoFar | bit;
        state.weights[slot] = weight;
        state.epochKeys[slot] = key;
        emit Admitted(epoch, slot, weight);
    }

    function _isAdmitted(EpochState storage state, uint16 slot) private view returns (bool) {
        (uint256 word, uint256 bit) = Bitmaps.locate(slot);
        return state.admitted[word] & bit != 0;
    }

    function _open(uint64 epoch) private view returns (EpochState storage state) {
        state = _epochs[epoch];
        if (state.info.status != EpochStatus.Open) revert EpochNotOpen(epoch);
    }

    function _sealed(uint64 epoch) private view returns (EpochState storage state) {
        state = _epochs[epoch];
        if (state.info.status != EpochStatus.Sealed) revert EpochNotSealed(epoch);
    }

    /// @dev Ends the call with `encoded` as its result. Decoding only to encode again would add
    /// kilobytes of code.
    function _returnEncoded(bytes memory encoded) private pure {
        assembly ("memory-safe") {
            return(add(encoded, 0x20), mload(encoded))
        }
    }
}
