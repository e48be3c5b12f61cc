// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {InsecureSetup} from "../kit/InsecureSetup.sol";
import {PrivateVotesTest} from "../kit/PrivateVotesTest.sol";
import {Checkpoint, IMandates, ISeats, Mandate, Seat, Snapshot} from "../src/interfaces/IMandates.sol";
import {IVoteKey, VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {IWeightSource} from "../src/interfaces/IWeightSource.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {Hints} from "../src/mandates/Hints.sol";
import {Mandates} from "../src/mandates/Mandates.sol";
import {SeatSettings} from "../src/mandates/Seats.sol";

contract MandatesTest is PrivateVotesTest {
    using Points for uint256[];

    uint48 private constant NOTICE = 10;

    address private alice;
    address private bob;

    function setUp() public {
        useMandates(4, address(this));
        mandates.setNotice(NOTICE);
        alice = stakeholder("alice", 100);
        bob = stakeholder("bob", 20);
    }

    // Deployment and settings

    function test_constructor_keepsTheConstants() public view {
        assertEq(abi.encode(mandates.constants()), abi.encode(voteConstants));
        assertEq(mandates.stringDigest(), voteConstants.digest);
    }

    function test_constructor_refusesANumberOfSeats() public {
        VoteConstants memory constants = voteConstants;
        SeatSettings memory settings = _settings();
        uint16[3] memory counts = [1, 5, 2304];
        for (uint256 i; i < counts.length; ++i) {
            constants.size = counts[i];
            vm.expectRevert(abi.encodeWithSelector(IVoteKey.InvalidSeatCount.selector, counts[i]));
            this.deploy(constants, settings);
        }
    }

    function test_constructor_refusesAUnitOfZero() public {
        SeatSettings memory settings = _settings();
        settings.unit = 0;
        vm.expectRevert(abi.encodeWithSelector(ISeats.ZeroSetting.selector, "unit"));
        this.deploy(voteConstants, settings);
    }

    function test_notice_isSevenDaysByDefault() public {
        assertEq(this.deploy(voteConstants, _settings()).notice(), 7 days / 12);
    }

    function test_settings_refuseZero() public {
        vm.expectRevert(abi.encodeWithSelector(ISeats.ZeroSetting.selector, "minimumWeight"));
        mandates.setMinimumWeight(0);
        vm.expectRevert(abi.encodeWithSelector(ISeats.ZeroSetting.selector, "notice"));
        mandates.setNotice(0);
    }

    function test_settings_areTheOwners() public {
        vm.startPrank(alice);
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        mandates.setMinimumWeight(2);
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        mandates.setNotice(2);
    }

    // A mandate

    function test_give_logsEveryHint_andKeepsTheirHashAndBlock() public {
        Mandate memory mandate = makeMandate(2, "d");
        vm.expectEmit();
        emit IMandates.MandateGiven(2, alice, mandate.ephemeral, mandate.commitment, mandate.hints);
        _give(alice, mandate);

        Checkpoint memory kept = mandates.seatsAt(type(uint48).max, 2, 1)[0].mandate;
        assertEq(kept.owner, alice);
        assertEq(kept.since, token.clock());
        assertEq(kept.logBlock, vm.getBlockNumber());
        assertEq(abi.encode(kept.commitment), abi.encode(mandate.commitment));
        assertEq(kept.ephemeral, Points.ref(mandate.ephemeral).compress());
        assertEq(kept.hintsHash, keccak256(abi.encodePacked(mandate.hints)));
    }

    function test_give_refusesASeatOutOfRange() public {
        Mandate memory mandate = makeMandate(0, "d");
        mandate.seat = 4;
        _refuse(alice, mandate, ISeats.SeatOutOfRange.selector);
    }

    function test_give_refusesAnotherSeatsBase() public {
        Mandate memory mandate = makeMandate(0, "d");
        mandate.base = InsecureSetup.base(4, 1).toG1();
        mandate.path = seatBasePath(1);
        _refuse(alice, mandate, IMandates.InvalidSeatBase.selector);
    }

    function test_give_keepsTheFirstBase() public {
        giveMandate(alice, "d");
        Mandate memory mandate = makeMandate(0, "d");
        mandate.base = InsecureSetup.base(4, 1).toG1();
        _give(alice, mandate);
        assertTrue(Points.ref(_snapshotNow().weights).equals(InsecureSetup.base(4, 0).mul(100)));
    }

    function test_give_refusesAZeroEphemeralKey() public {
        Mandate memory mandate = makeMandate(0, "d");
        delete mandate.ephemeral;
        _refuse(alice, mandate, IMandates.ZeroEphemeralKey.selector);
    }

    function test_give_refusesEachPointOffTheCurveOrOutOfRange() public {
        for (uint256 i; i < 10; ++i) {
            Mandate memory mandate = makeMandate(1, "d");
            uint256[] memory hints = mandate.hints;
            Point point = [
                Points.ref(mandate.ephemeral), Points.ref(mandate.commitment), hints.g1(0), hints.g1(2), hints.g1(4)
            ][i / 2];
            point.set(point.x(), point.y() + (i % 2 == 0 ? 1 : BN254.P));
            _refuse(alice, mandate, BN254.PrecompileFailed.selector);
        }
    }

    function test_give_refusesAWrongNumberOfHints() public {
        Mandate memory mandate = makeMandate(0, "d");
        mandate.hints = joinVotes(mandate.hints, new uint256[](1));
        _refuse(alice, mandate, IMandates.WrongHintCount.selector);
        mandate.hints = new uint256[](4);
        _refuse(alice, mandate, IMandates.WrongHintCount.selector);
    }

    function test_give_refusesEachFalseHint() public {
        for (uint16 seat; seat < 4; ++seat) {
            for (uint256 j; j < 3; ++j) {
                Mandate memory mandate = makeMandate(seat, "d");
                mandate.hints.g1(2 * j).add(Points.u());
                _refuse(alice, mandate, IMandates.InvalidHints.selector);
            }
        }
    }

    function test_give_refusesACommitmentThatIsNotZeroAtAnotherSeat() public {
        Mandate memory mandate = makeMandate(0, "d");
        Points.ref(mandate.commitment).addMul(Points.u(), InsecureSetup.lagrange(4, 1));
        _refuse(alice, mandate, IMandates.InvalidHints.selector);
    }

    /// Errors `δ_j` pass M1 if `Σ δ_j` and `Σ f_j·δ_j` are zero, which three can be for a `ζ` that is known.
    function test_give_refusesErrorsThatWereFittedToZeta() public {
        for (uint256 guess; guess < 2; ++guess) {
            Mandate memory mandate = makeMandate(0, "d");
            bytes32 hintsHash = guess == 0 ? keccak256(abi.encodePacked(mandate.hints)) : bytes32(0);
            uint256 zeta = uint256(keccak256(abi.encode(Transcript.HINTS, 0, mandate.commitment, hintsHash))) % BN254.R;
            uint256[3] memory f;
            for (uint256 j; j < 3; ++j) {
                f[j] = InsecureSetup.inverse(BN254.minus(zeta, Math.modExp(Hints.rootOfUnity(4), j + 1, BN254.R)));
            }
            for (uint256 j; j < 3; ++j) {
                mandate.hints.g1(2 * j).addMul(Points.u(), BN254.minus(f[(j + 1) % 3], f[(j + 2) % 3]));
            }
            _refuse(alice, mandate, IMandates.InvalidHints.selector);
        }
    }

    function test_hints_refuseAZetaThatIsASeat() public {
        uint256 omega = Hints.rootOfUnity(4);
        vm.expectRevert(IMandates.InvalidHints.selector);
        this.sides(new uint256[](6), 1);
        vm.expectRevert(IMandates.InvalidHints.selector);
        this.sides(new uint256[](6), omega);
    }

    function test_publishDelegateKey_logsUpToALimit() public {
        vm.expectEmit();
        emit IMandates.DelegateKeyPublished(address(this), new bytes(1280));
        mandates.publishDelegateKey(new bytes(1280));
        vm.expectPartialRevert(IMandates.DelegateKeyTooLong.selector);
        mandates.publishDelegateKey(new bytes(1281));
    }

    // Seats

    function test_give_refusesASecondSeat() public {
        giveMandate(alice, "d");
        _refuse(alice, makeMandate(1, "d"), ISeats.OwnerHasSeat.selector);
    }

    function test_give_needsTheMinimumInThePreviousBlock() public {
        mandates.setMinimumWeight(21);
        assertTrue(token.transfer(bob, UNIT));
        _refuse(bob, makeMandate(0, "d"), ISeats.TooLightForSeat.selector);
        mine(1);
        giveMandate(bob, "d");
    }

    function test_give_refusesARivalsSeatBeforeTheHints() public {
        giveMandate(alice, "d");
        Mandate memory mandate = makeMandate(0, "d");
        delete mandate.hints;
        _refuse(bob, mandate, ISeats.SeatTaken.selector);
    }

    function test_ownerBelowTheMinimum_canReplaceAndResign() public {
        giveMandate(alice, "d");
        _empty(alice);
        mine(1);
        giveMandate(alice, "e");
        vm.expectEmit();
        emit ISeats.SeatVacated(0, alice);
        vm.prank(alice);
        mandates.resign();
        assertEq(mandates.seatsTaken(), 0);
        _give(bob, makeMandate(0, "d"));
    }

    function test_resign_needsASeat() public {
        giveMandate(alice, "d");
        vm.expectPartialRevert(ISeats.NoSeat.selector);
        mandates.resign();
    }

    function test_seat_isNotLostWhileOneIsFree() public {
        giveMandate(alice, "d");
        _empty(alice);
        mine(NOTICE + 1);
        _refuse(bob, makeMandate(0, "d"), ISeats.SeatTaken.selector);
    }

    function test_seat_isLostOnlyOnceOlderThanTheNotice() public {
        _fillTheHouse();
        _empty(alice);
        mine(NOTICE);
        _refuse(bob, makeMandate(3, "d"), ISeats.SeatTaken.selector);
        // A new mandate does not make the seat young again.
        giveMandate(alice, "e");
        mine(1);
        _give(bob, makeMandate(3, "d"));

        (bool held,) = mandates.seatOf(alice);
        assertFalse(held);
        assertEq(mandates.seatsTaken(), 4);
        assertEq(mandates.seatsAt(token.clock() - 1, 3, 1)[0].mandate.owner, alice);
        assertEq(mandates.seatsAt(token.clock(), 3, 1)[0].mandate.owner, bob);
    }

    function test_seat_isNotLostByADip() public {
        _fillTheHouse();
        mine(NOTICE + 1);
        _empty(alice);
        mine(NOTICE - 1);
        _refuse(bob, makeMandate(3, "d"), ISeats.SeatTaken.selector);
    }

    function test_seat_isNotLostOnceTheStakeIsBack() public {
        _fillTheHouse();
        _empty(alice);
        mine(NOTICE + 1);
        stakeholder("alice", 1);
        _refuse(bob, makeMandate(3, "d"), ISeats.SeatTaken.selector);
    }

    function test_seats_areCheckpointedOnTheSourcesClock() public {
        vm.mockCall(address(token), abi.encodeCall(token.clock, ()), abi.encode(vm.getBlockNumber() - 1));
        giveMandate(alice, "d");
        Checkpoint memory kept = mandates.seatsAt(type(uint48).max, 0, 1)[0].mandate;
        assertEq(kept.since, vm.getBlockNumber() - 1);
        assertEq(kept.logBlock, vm.getBlockNumber());
    }

    function testFuzz_seatsAt_readsEveryPastTimepoint(uint8[12] memory steps) public {
        uint48 start = token.clock();
        bytes32[12] memory expected;
        bytes32 current = 0;
        for (uint48 i; i < steps.length; ++i) {
            // Up to two changes in one block, of which the last counts.
            for (uint256 change = steps[i] % 9; change != 0; change /= 3) {
                if (change % 3 == 1) {
                    Mandate memory mandate = makeMandate(0, "d");
                    _give(alice, mandate);
                    current = keccak256(abi.encodePacked(mandate.hints));
                } else if (current != 0) {
                    vm.prank(alice);
                    mandates.resign();
                    current = 0;
                }
            }
            expected[i] = current;
            mine(1);
        }
        assertEq(mandates.seatsAt(start - 1, 0, 1)[0].mandate.owner, address(0));
        for (uint48 i; i < steps.length; ++i) {
            Seat memory seat = mandates.seatsAt(start + i, 0, 1)[0];
            assertEq(seat.mandate.hintsHash, expected[i]);
            assertEq(seat.weight, expected[i] != 0 ? 100 : 0);
            assertEq(mandates.seatWeightAt(alice, start + i), seat.weight);
        }
    }

    function test_seatsAt_endsWithTheLastSeat() public view {
        assertEq(mandates.seatsAt(1, 1, 100).length, 3);
        assertEq(mandates.seatsAt(1, 9, 100).length, 0);
    }

    // Snapshots

    function test_snapshot_refusesATimepointThatHasNotEnded() public {
        uint48 clock = token.clock();
        vm.expectPartialRevert(IMandates.SnapshotTooEarly.selector);
        mandates.snapshot(clock, 4);
    }

    function testFuzz_snapshot_readsEachSeatOnce_inAnyChunks(uint8[4] memory chunks) public {
        address carol = stakeholder("carol", 7);
        Mandate memory first = makeMandate(0, "d");
        Mandate memory second = makeMandate(2, "e");
        _give(alice, first);
        _give(bob, second);
        uint48 timepoint = token.clock();
        mine(1);

        // Nothing that happens between the chunks is read.
        mandates.snapshot(timepoint, chunks[0] % 3);
        _give(carol, makeMandate(3, "d"));
        mandates.snapshot(timepoint, chunks[1] % 3);
        giveMandate(bob, "d");
        _empty(bob);
        mandates.snapshot(timepoint, chunks[2] % 3);
        vm.prank(alice);
        mandates.resign();
        mandates.snapshot(timepoint, chunks[3] % 3);
        assertTrue(mandates.snapshot(timepoint, type(uint16).max));
        mine(1);
        assertTrue(mandates.snapshot(timepoint, 4));

        Point weights = InsecureSetup.base(4, 0).mul(100);
        weights.addMul(InsecureSetup.base(4, 2), 20);
        Points.ref(first.commitment).add(Points.ref(second.commitment));
        Snapshot memory sums = mandates.snapshotAt(timepoint);
        assertTrue(Points.ref(sums.weights).equals(weights));
        assertTrue(Points.ref(sums.commitments).equals(Points.ref(first.commitment)));
        assertEq(sums.weight, 120);
        bytes32 digest = keccak256(abi.encode(0, 0, alice, Points.ref(first.ephemeral).compress())) >> 48 << 48;
        assertEq(
            sums.seatsDigest, keccak256(abi.encode(digest, 2, bob, Points.ref(second.ephemeral).compress())) >> 48 << 48
        );
        assertEq(sums.completedAt, timepoint + 1);
    }

    function test_snapshot_isNotCompleteBeforeTheLastSeat() public {
        _give(alice, makeMandate(3, "d"));
        uint48 timepoint = token.clock();
        mine(1);
        assertFalse(mandates.snapshot(timepoint, 3));
        assertEq(mandates.completedAt(timepoint), 0);
        assertTrue(mandates.snapshot(timepoint, 1));
    }

    function test_snapshot_hasASeatOfNoWeightInD() public {
        Mandate memory mandate = makeMandate(0, "d");
        _give(alice, mandate);
        _empty(alice);
        Snapshot memory sums = _snapshotNow();
        assertEq(sums.weight, 0);
        assertEq(abi.encode(sums.commitments), abi.encode(mandate.commitment));
    }

    function testFuzz_unit_isTheLeastThatBringsTheSupplyUnderTheLimit(uint256 supply) public {
        vm.mockCall(address(token), abi.encodePacked(token.getPastTotalSupply.selector), abi.encode(supply));
        uint256 unit = _snapshotNow().unit;
        assertLt(supply / unit, 2 ** 36);
        if (unit != UNIT) assertGe(supply / (unit / 10), 2 ** 36);
        assertEq(unit, 10 ** Math.log10(unit));
    }

    function test_snapshot_outlastsASourceThatLies() public {
        giveMandate(alice, "d");
        giveMandate(bob, "d");
        bytes memory call = abi.encodePacked(IWeightSource.weightAt.selector);
        vm.mockCall(address(mandates.weightSource()), call, abi.encode(type(uint256).max));
        assertEq(_snapshotNow().weight, 2 * 2 ** 36);
    }

    function deploy(VoteConstants memory constants, SeatSettings memory settings) external returns (Mandates) {
        return new Mandates(constants, settings);
    }

    function sides(uint256[] calldata hints, uint256 zeta) external view {
        Hints.sides(Hints.rootOfUnity(4), 0, Points.u(), hints, zeta);
    }

    /// @dev Alice takes the last seat, in this block.
    function _fillTheHouse() private {
        for (uint256 i; i < 3; ++i) {
            giveMandate(stakeholder(vm.toString(i), 1), "d");
        }
        giveMandate(alice, "d");
    }

    function _empty(address account) private {
        uint256 balance = token.balanceOf(account);
        vm.prank(account);
        assertTrue(token.transfer(address(this), balance));
    }

    function _snapshotNow() private returns (Snapshot memory) {
        uint48 timepoint = token.clock();
        mine(1);
        assertTrue(mandates.snapshot(timepoint, 4));
        return mandates.snapshotAt(timepoint);
    }

    function _give(address owner, Mandate memory mandate) private {
        vm.prank(owner);
        mandates.give(mandate);
    }

    function _refuse(address owner, Mandate memory mandate, bytes4 refusal) private {
        vm.expectPartialRevert(refusal);
        _give(owner, mandate);
    }

    function _settings() private view returns (SeatSettings memory) {
        return SeatSettings({weightSource: mandates.weightSource(), unit: 1, minimumWeight: 1, notice: 0, owner: alice});
    }
}
