// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IAccessControl} from "@openzeppelin/contracts/access/IAccessControl.sol";
import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {Admission, IRegistry, Seat} from "../src/interfaces/IRegistry.sol";
import {Points} from "../src/libraries/Points.sol";
import {KeyCases} from "./utils/KeyCases.sol";
import {Registration, World} from "./utils/Vectors.sol";

contract RegistryTest is KeyCases {
    function setUp() public {
        _build(1);
    }

    function test_theKeyIsTheSdksInAnyOrderAndChunks() public {
        assertEq(_key(1), abi.encode(_world().epochs[0].key));
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        for (uint256 i = admissions.length; i > 0; --i) {
            _admitOne(epoch, admissions[i - 1]);
        }
        registry.seal(epoch);
        assertEq(_key(2), abi.encode(_world().epochs[1].key));
        assertEq(abi.encode(registry.epochInfo(2).totalWeight, registry.currentEpoch()), abi.encode(106, 2));
    }

    function test_row10_forgedEpochKeysAreRefused() public {
        _sealNext();
        uint64 epoch = registry.openEpoch();
        Registration memory issuer = _world().issuers[0];
        ContributionCase[] memory cases = _contributions();
        // The true one goes last, as it takes the slot.
        for (uint256 i = cases.length; i > 0; --i) {
            Admission[] memory one = new Admission[](1);
            one[0] = _admission(epoch, issuer, cases[i - 1].value);
            (bool ok, bytes memory result) = address(registry).call(abi.encodeCall(registry.admit, (epoch, one)));
            _assertOutcome(ok, result, cases[i - 1].refusal, cases[i - 1].name);
        }
        assertEq(registry.epochInfo(epoch).issuers, 1);
    }

    function test_theOwnerMustVouchForTheEpochKey() public {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        Admission memory a = admissions[0];
        (address owner, bytes32 keys) = registry.tenant(0, epoch);
        bytes memory good = a.signature;
        bytes[6] memory bad = [
            _sign(SIGNER + 1, registry.contributionDigest(epoch, 0, keys, a.epochKey)),
            _sign(SIGNER, registry.contributionDigest(epoch - 1, 0, keys, a.epochKey)),
            _sign(SIGNER, registry.contributionDigest(epoch, 1, keys, a.epochKey)),
            _sign(SIGNER, registry.contributionDigest(epoch, 0, ~keys, a.epochKey)),
            _sign(SIGNER, registry.contributionDigest(epoch, 0, keys, admissions[1].epochKey)),
            bytes("")
        ];
        for (uint256 i; i < bad.length; ++i) {
            a.signature = bad[i];
            _assertRefused(epoch, a, IRegistry.InvalidSignature.selector);
        }

        // With no service key, a signature that recovers to nobody must not pass as its.
        vm.prank(owner);
        registry.setServiceKey(address(0));
        _assertRefused(epoch, a, IRegistry.InvalidSignature.selector);
        a.signature = good;
        _assertRefused(epoch, a, IRegistry.InvalidSignature.selector);

        vm.mockCall(
            owner, abi.encodePacked(IERC1271.isValidSignature.selector), abi.encode(IERC1271.isValidSignature.selector)
        );
        _admitOne(epoch, a);
        assertEq(registry.epochInfo(epoch).issuers, 1);
    }

    function test_anAdmissionRepeatsItsRegistration() public {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        for (uint256 i; i < 3; ++i) {
            Admission memory a = abi.decode(abi.encode(admissions[0]), (Admission));
            if (i == 0) a.commitment = admissions[1].commitment;
            if (i == 1) a.keyBase = admissions[1].keyBase;
            if (i == 2) a.weightBase = Points.ref(a.weightBase).mul(1000).toG1();
            _assertRefused(epoch, a, IRegistry.WrongRegistration.selector);
        }
    }

    function test_aSlotIsAdmittedOnce() public {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        _admitOne(epoch, admissions[0]);
        _assertRefused(epoch, admissions[0], IRegistry.AlreadyAdmitted.selector);
    }

    function test_openingFreezesTheRosterAndTheWeights() public {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        World memory world = _world();
        _setWeight(world.issuers[2].owner, 999 * UNIT);
        _setWeight(_registration("a newcomer").owner, UNIT);
        _register(_registration("a newcomer"));
        _register(_registration("new keys in slot 0"));
        vm.prank(world.issuers[1].owner);
        registry.resign();

        registry.admit(epoch, admissions);
        admissions[0].slot = 7;
        _assertRefused(epoch, admissions[0], IRegistry.NotInRoster.selector);
        registry.seal(epoch);
        assertEq(_key(epoch), abi.encode(world.epochs[1].key));

        // From the next epoch on, the changes count.
        epoch = registry.openEpoch();
        _assertRefused(epoch, admissions[1], IRegistry.NotInRoster.selector);
        _assertRefused(
            epoch, _admission(epoch, world.issuers[0], _contributions()[0].value), IRegistry.WrongRegistration.selector
        );
    }

    function test_aSealedEpochStaysAsItWas() public {
        bytes memory before = abi.encode(registry.seats(1, 0, 8), _key(1), registry.epochInfo(1));
        _sealNext();
        _register(_registration("new keys in slot 0"));
        vm.prank(_world().issuers[1].owner);
        registry.resign();
        assertEq(abi.encode(registry.seats(1, 0, 8), _key(1), registry.epochInfo(1)), before);

        bytes memory notOpen = abi.encodeWithSelector(IRegistry.EpochNotOpen.selector, 1);
        vm.expectRevert(notOpen);
        registry.admit(1, new Admission[](0));
        vm.expectRevert(notOpen);
        registry.seal(1);
        vm.expectRevert(notOpen);
        registry.abandon(1);
    }

    function test_seatsAndBitmapsReadBack() public view {
        World memory world = _world();
        Seat[] memory seats = registry.seats(1, 1, 100);
        assertEq(
            abi.encode(seats.length, seats[0].slot, seats[0].owner, seats[0].weight),
            abi.encode(6, 1, world.issuers[1].owner, 30)
        );
        assertEq(seats[0].epochKey, Points.ref(world.epochs[0].contributions[1].key).compress());
        assertEq(registry.seatKey(1, 1), seats[0].epochKey);
        uint256[] memory bitmap = registry.admitted(1);
        assertEq(abi.encode(bitmap.length, bitmap[0]), abi.encode(1, 0x7f));
        bitmap[0] = 0x185;
        assertEq(registry.weightOf(1, bitmap), 60);
    }

    function test_weightsRoundDownAndStayBelow2To64() public {
        World memory world = _world();
        _setWeight(world.issuers[0].owner, 2 ** 64 * UNIT - 1);
        _setWeight(world.issuers[1].owner, UNIT);
        _setWeight(world.issuers[2].owner, 2 ** 128 * UNIT);
        uint64 epoch = registry.openEpoch();
        _admitOne(epoch, _admission(epoch, world.issuers[0], world.epochs[1].contributions[0]));
        assertEq(registry.epochInfo(epoch).totalWeight, type(uint64).max);
        for (uint256 i = 1; i < 3; ++i) {
            _assertRefused(
                epoch,
                _admission(epoch, world.issuers[i], world.epochs[1].contributions[i]),
                IRegistry.TotalWeightTooLarge.selector
            );
        }
    }

    function test_stakeThatArrivesInTheOpeningBlockDoesNotCount() public {
        World memory world = _world();
        _setWeight(world.issuers[0].owner, 999 * UNIT);
        vm.roll(vm.getBlockNumber() - 1);
        uint64 epoch = registry.openEpoch();
        vm.roll(vm.getBlockNumber() + 1);
        _admitOne(epoch, _admission(epoch, world.issuers[0], world.epochs[1].contributions[0]));
        assertEq(registry.epochInfo(epoch).totalWeight, 40);
    }

    function test_anAbandonedEpochIsNeverUsed() public {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        registry.admit(epoch, admissions);
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochStillOpen.selector, 2));
        registry.openEpoch();
        registry.abandon(epoch);

        bytes memory notSealed = abi.encodeWithSelector(IRegistry.EpochNotSealed.selector, 2);
        vm.expectRevert(notSealed);
        registry.epochKey(epoch);
        vm.expectRevert(notSealed);
        registry.seatKey(epoch, 0);
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochNotOpen.selector, 2));
        registry.seal(epoch);
        assertEq(abi.encode(registry.openEpoch(), registry.currentEpoch()), abi.encode(3, 1));
        _assertRefused(3, _admission(3, _world().issuers[0], _reusedEpochKey()), IRegistry.EpochKeyReused.selector);
    }

    function test_anEmptyEpochCannotBeSealed() public {
        uint64 epoch = registry.openEpoch();
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochEmpty.selector, epoch));
        registry.seal(epoch);
    }

    function test_anEpochsAgeCountsFromItsOpening() public {
        (uint64 epoch, Admission[] memory admissions) = _openNext();
        skip(MAX_AGE);
        registry.admit(epoch, admissions);
        registry.seal(epoch);
        assertEq(registry.currentEpoch(), epoch);
        skip(1);
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochExpired.selector, epoch));
        registry.currentEpoch();
    }

    function test_onlyTheCoordinatorRunsEpochs() public {
        bytes[4] memory calls = [
            abi.encodeCall(registry.openEpoch, ()),
            abi.encodeCall(registry.admit, (2, new Admission[](0))),
            abi.encodeCall(registry.seal, (2)),
            abi.encodeCall(registry.abandon, (2))
        ];
        address stranger = makeAddr("stranger");
        bytes memory expected = abi.encodeWithSelector(
            IAccessControl.AccessControlUnauthorizedAccount.selector, stranger, registry.COORDINATOR_ROLE()
        );
        for (uint256 i; i < calls.length; ++i) {
            vm.prank(stranger);
            (bool ok, bytes memory result) = address(registry).call(calls[i]);
            assertEq(abi.encode(ok, result), abi.encode(false, expected));
        }
    }

    function _admitOne(uint64 epoch, Admission memory admission) private {
        Admission[] memory one = new Admission[](1);
        one[0] = admission;
        registry.admit(epoch, one);
    }

    function _assertRefused(uint64 epoch, Admission memory admission, bytes4 refusal) private {
        vm.expectRevert(abi.encodeWithSelector(refusal, admission.slot));
        _admitOne(epoch, admission);
    }

    function _key(uint64 epoch) private view returns (bytes memory) {
        (uint256 x, uint256 y) = registry.epochKey(epoch);
        return abi.encode(x, y);
    }
}
