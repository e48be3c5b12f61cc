// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {ShowBinder} from "../kit/ShowBinder.sol";
import {CredentialGate} from "../src/CredentialGate.sol";
import {
    Claims,
    Conditions,
    IConditionBook,
    Input,
    Predicate,
    Requirement,
    Source,
    WeightBase
} from "../src/interfaces/IConditionBook.sol";
import {Admission, IRegistry, SlotBases} from "../src/interfaces/IRegistry.sol";
import {IShowVerifier, Policy, Presentation, Verified} from "../src/interfaces/IShowVerifier.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {Transcript} from "../src/libraries/Transcript.sol";
import {KeyCases} from "./utils/KeyCases.sol";
import {RegistryVector, ShowCase, Vectors} from "./utils/Vectors.sol";

/// @notice Registers and prepares the conditions of a file of vectors, and replays its shows.
abstract contract OptionsFixture is KeyCases {
    IConditionBook internal book;

    function test_eachCaseGetsItsOwnOutcome() public view {
        ShowCase[] memory cases = _shows();
        assertGt(cases.length, 0);
        for (uint256 i; i < cases.length; ++i) {
            (bool ok, bytes memory result) = _tryVerify(cases[i]);
            _assertOutcome(ok, result, cases[i].refusal, cases[i].name);
        }
    }

    function _file() internal pure virtual returns (string memory);

    function _shows() internal view override returns (ShowCase[] memory) {
        return Vectors.shows(vm.readFile(_file()));
    }

    function _registerAll(uint64 epoch) internal {
        book = verifier.book();
        for (uint256 i; vm.keyExistsJson(vm.readFile(_file()), _path(i, "")); ++i) {
            Conditions memory conditions = _conditions(i);
            bytes32 digest = book.register(conditions);
            assertEq(digest, vm.parseJsonBytes32(vm.readFile(_file()), _path(i, ".digest")));
            if (conditions.accepted.length != 0) {
                book.prepare(digest, epoch, conditions.accepted, _bases(epoch, conditions.accepted));
            }
        }
    }

    function _conditions(uint256 i) internal view returns (Conditions memory conditions) {
        string memory json = vm.readFile(_file());
        conditions.required = abi.decode(
            vm.parseJsonTypeArray(json, _path(i, ".required"), "Value(uint8 attribute,uint256 value)"), (Requirement[])
        );
        conditions.claims = Claims(vm.parseJsonUint(json, _path(i, ".claims")));
        conditions.accepted = vm.parseJsonAddressArray(json, _path(i, ".accepted"));
        string memory types = string.concat(
            "Circuit(G1 alpha,G2 beta,G2 gamma,G2 delta,G1 base,Wire[] inputs)Wire(G1 base,uint8 source,uint256 value)"
            "G2(uint256 xImaginary,uint256 xReal,uint256 yImaginary,uint256 yReal)",
            Vectors.POINT
        );
        conditions.predicates = abi.decode(vm.parseJsonTypeArray(json, _path(i, ".predicates"), types), (Predicate[]));
    }

    function _bases(uint64 epoch, address[] memory owners) internal view returns (WeightBase[] memory bases) {
        uint16[] memory slots = registry.seatsOf(epoch, owners);
        RegistryVector memory vector = _registryVector();
        bases = new WeightBase[](slots.length);
        for (uint256 i; i < slots.length; ++i) {
            bases[i] = _weightBase(vector.issuers[slots[i]].bases);
        }
    }

    function _weightBase(SlotBases memory bases) internal pure returns (WeightBase memory) {
        bytes memory keys;
        for (uint256 i; i < bases.keys.length; ++i) {
            keys = bytes.concat(keys, abi.encode(bases.keys[i]));
        }
        return WeightBase({weight: bases.weight, keysHash: keccak256(keys), path: bases.path});
    }

    function _path(uint256 i, string memory field) private pure returns (string memory) {
        return string.concat(".conditions[", vm.toString(i), "]", field);
    }
}

contract TwoCredentialGate is CredentialGate {
    Policy[] private _more;

    constructor(IShowVerifier verifier_, Policy memory first, Policy memory second) CredentialGate(verifier_, first) {
        _more.push(second);
    }

    function enter(uint256[][] calldata shows) external {
        _consumeLinked("topic", "message", _more, shows);
    }
}

contract OptionsTest is OptionsFixture {
    function setUp() public {
        _deployAndSeal(2);
        _registerAll(2);
    }

    function test_changingAnyWordGetsAShowRefused() public view {
        _assertEveryWordMatters(_show("valid: everything at once"));
    }

    function test_aBatchMixesConditionsWithNone() public view {
        Presentation[] memory batch = _batch("valid: everything at once", "valid: accepted issuers");
        ShowCase memory plain = Vectors.shows(vm.readFile("tests/vectors/shows.json"))[0];
        batch[1] = Presentation({policy: plain.policy, context: plain.context, show: plain.show});
        assertEq(verifier.verifyBatch(batch)[0].weight, 60);
    }

    function test_linkedShowsNeedOneHolder() public {
        Verified[] memory both =
            verifier.verifyLinked(_batch("valid: Alice's first credential", "valid: Alice's second credential"));
        assertEq(both[0].attributes[0], 7);
        assertEq(both[1].attributes[0], 9);
        Presentation[] memory pooled = _batch("valid: Alice's first credential", "valid: Bob's credential");
        vm.expectRevert(IShowVerifier.DifferentHolders.selector);
        verifier.verifyLinked(pooled);
    }

    function test_aGateTakesLinkedShowsOnce() public {
        ShowCase[3] memory cases = [
            _show("valid: Alice's first credential"),
            _show("valid: Alice's second credential"),
            _show("valid: Bob's credential")
        ];
        TwoCredentialGate gate = new TwoCredentialGate(verifier, cases[0].policy, cases[1].policy);
        for (uint256 i; i < 3; ++i) {
            cases[i].context.consumer = address(gate);
            cases[i].context.topic = "topic";
            cases[i].context.message = "message";
            cases[i].show =
                ShowBinder.bind(verifier, cases[i].policy, cases[i].context, cases[i].show, cases[i].secrets);
        }
        uint256[][] memory shows = new uint256[][](1);
        shows[0] = cases[0].show;
        vm.expectRevert(abi.encodeWithSelector(CredentialGate.WrongShowCount.selector, 1));
        gate.enter(shows);

        shows = new uint256[][](2);
        shows[0] = cases[0].show;
        shows[1] = cases[2].show;
        vm.expectRevert(IShowVerifier.DifferentHolders.selector);
        gate.enter(shows);
        shows[1] = cases[1].show;
        gate.enter(shows);
        vm.expectPartialRevert(CredentialGate.NullifierSpent.selector);
        gate.enter(shows);
    }

    function test_conditionsMustBeRegisteredAndPrepared() public {
        ShowCase memory showCase = _show("valid: accepted issuers");
        showCase.context.epoch = 1;
        showCase.show[0] = 1;
        vm.expectRevert(abi.encodeWithSelector(IConditionBook.AcceptedNotPrepared.selector, 1));
        _verify(showCase);
        showCase.policy.conditions = "unknown";
        vm.expectRevert(abi.encodeWithSelector(IConditionBook.UnknownConditions.selector, showCase.policy.conditions));
        _verify(showCase);
    }

    function test_preparingTakesEveryAcceptedSeatAndNoOther() public {
        Conditions memory conditions = _fullConditions();
        bytes32 digest = book.digestOf(conditions);
        WeightBase[] memory bases = _bases(1, conditions.accepted);
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochNotSealed.selector, 3));
        book.prepare(digest, 3, conditions.accepted, bases);
        WeightBase[] memory fewer = new WeightBase[](2);
        fewer[0] = bases[0];
        fewer[1] = bases[1];
        vm.expectRevert(IConditionBook.WrongAcceptedBases.selector);
        book.prepare(digest, 1, conditions.accepted, fewer);
        bases[0] = _weightBase(_registryVector().issuers[1].bases);
        vm.expectRevert(IConditionBook.WrongAcceptedBases.selector);
        book.prepare(digest, 1, conditions.accepted, bases);
        conditions.accepted[0] = _registryVector().issuers[1].owner;
        vm.expectRevert(IConditionBook.WrongOwners.selector);
        book.prepare(digest, 1, conditions.accepted, bases);
    }

    function test_acceptanceFollowsOwnersAsOfTheEpoch() public {
        address[] memory owners = _fullConditions().accepted;
        bytes memory before = abi.encode(registry.seatsOf(2, owners));
        vm.prank(owners[0]);
        registry.resign();
        _setWeight(owners[3], UNIT);
        _register(_registration("a newcomer in slot 0"));
        assertEq(abi.encode(registry.seatsOf(2, owners)), before);
        assertEq(registry.seatsOf(2, owners).length, 3);
    }

    function test_anOwnerWhoWasLeftOutHasNoSeat() public {
        uint64 epoch = registry.openEpoch();
        Admission[] memory one = new Admission[](1);
        one[0] = _admission(epoch, _registryVector().issuers[0], _contributions()[0].value);
        registry.admit(epoch, one);
        registry.seal(epoch);
        assertEq(registry.seatsOf(epoch, _fullConditions().accepted).length, 1);
    }

    function test_malformedConditionsAreRefused() public {
        for (uint256 i; i < 24; ++i) {
            this.assertMalformed(i);
        }
        Conditions memory large = _fullConditions();
        large.required[0].value = BN254.R;
        vm.expectPartialRevert(BN254.ScalarOutOfRange.selector);
        book.register(large);
    }

    function test_aKeyWithAPointOutsideItsGroupIsRefused() public {
        for (uint256 i; i < 6; ++i) {
            Conditions memory conditions = _fullConditions();
            Predicate memory predicate = conditions.predicates[0];
            if (i == 0) predicate.alpha.y ^= 1;
            if (i == 1) predicate.beta.yReal ^= 1;
            if (i == 2) predicate.gamma.yReal ^= 1;
            if (i == 3) predicate.delta.yReal ^= 1;
            if (i == 4) predicate.inputs[0].base.y ^= 1;
            if (i == 5) predicate.inputs[1].base.y ^= 1;
            vm.expectPartialRevert(BN254.PrecompileFailed.selector);
            book.register(conditions);
        }
    }

    function test_registeringAgainChangesNothing() public {
        Conditions memory conditions = _fullConditions();
        uint256 first = vm.getBlockNumber();
        vm.roll(first + 9);
        assertEq(book.registeredAt(book.register(conditions)), first);
    }

    /// @dev External, so that each case has fresh memory.
    function assertMalformed(uint256 i) external {
        (Conditions memory conditions, string memory reason) = _malformed(i);
        vm.expectRevert(abi.encodeWithSelector(IConditionBook.InvalidConditions.selector, reason));
        book.register(conditions);
    }

    /// @dev Case `i` of conditions with one fault, and the reason that the book must give.
    function _malformed(uint256 i) private view returns (Conditions memory conditions, string memory reason) {
        if (i == 0) return (conditions, "empty");
        conditions = _fullConditions();
        Predicate memory predicate = conditions.predicates[0];

        if (i == 1) conditions.claims = Claims.Hidden;
        if (i <= 1) return (conditions, "no claims");

        if (i == 2) conditions.accepted = new address[](201);
        if (i == 3) conditions.predicates = new Predicate[](5);
        if (i == 4) predicate.inputs = new Input[](129);
        if (i == 5) {
            // Too many linked attributes.
            for (uint256 j = 2; j < 10; ++j) {
                conditions.predicates[1].inputs[j].source = Source.Attribute;
                conditions.predicates[1].inputs[j].value = 1;
            }
        }
        if (i <= 5) return (conditions, "too many");

        if (i == 6) conditions.required[0].attribute = 2;
        if (i == 7) predicate.inputs[0].value = 2;
        if (i <= 7) return (conditions, "unknown attribute");

        if (i == 8) conditions.required = new Requirement[](2);
        if (i == 9) conditions.accepted[1] = conditions.accepted[0];
        if (i <= 9) return (conditions, "out of order");

        if (i == 10) predicate.inputs[1].source = Source.Constant;
        if (i == 11) predicate.inputs[2].source = Source.Blinding;
        if (i == 12) predicate.inputs[1].value = 1;
        if (i <= 12) return (conditions, "blinding");

        if (i == 13) predicate.inputs[0].source = Source.Constant;
        if (i <= 13) return (conditions, "no attribute");

        if (i == 14) delete predicate.alpha;
        if (i == 15) delete predicate.beta;
        if (i == 16) delete predicate.gamma;
        if (i == 17) delete predicate.delta;
        if (i == 18) delete predicate.inputs[1].base;
        if (i == 19) predicate.beta = predicate.gamma;
        if (i == 20) predicate.beta = predicate.delta;
        if (i == 21) predicate.delta = predicate.gamma;
        if (i == 22) predicate.base = predicate.inputs[0].base;
        if (i == 23) predicate.inputs[1].base = predicate.inputs[0].base;
        return (conditions, "weak key");
    }

    /// @dev The first conditions in the file that have both a required value and a predicate.
    function _fullConditions() private view returns (Conditions memory conditions) {
        for (uint256 i; conditions.required.length == 0 || conditions.predicates.length == 0; ++i) {
            conditions = _conditions(i);
        }
    }

    function _file() internal pure override returns (string memory) {
        return "tests/vectors/options.json";
    }
}

contract ClaimsTest is OptionsFixture {
    function setUp() public {
        _deployAndSeal(1);
        _registerAll(1);
    }

    function test_claimsComeOutInSlotOrderOnlyIfDisclosed() public view {
        assertEq(abi.encodePacked(_verify(_show("valid: disclosed claims")).claims), abi.encode(11, 22, 0));
        assertEq(_verify(_show("valid: hidden claims")).claims.length, 0);
    }

    function test_changingAnyWordGetsAShowRefused() public view {
        _assertEveryWordMatters(_show("valid: disclosed claims"));
        _assertEveryWordMatters(_show("valid: hidden claims"));
    }

    /// @dev A forgery is fitted to one seed, and any other refuses it. So this looks at a weight itself.
    function test_theWeightsHashEachClaimKeyAndEachPublicVector() public {
        ShowCase memory one = _show("valid: claims of accepted issuers");
        bytes memory points = bytes.concat(
            abi.encodePacked(registry.claimKeys(1, _verify(one).backers)),
            abi.encode(registry.constants().wordBases[0], book.refusedSlots(one.policy.conditions, 1))
        );
        bytes32 ofShow = keccak256(abi.encodePacked(Transcript.FOLD, one.show));
        uint256 e4 = Transcript.weight(keccak256(bytes.concat(ofShow, points)), 3);

        // The precompile multiplies u = (1, 2) by E4's weight.
        vm.expectCall(address(0x07), abi.encode(1, 2, e4));
        _verify(one);
    }

    function _registryVector() internal view override returns (RegistryVector memory) {
        return Vectors.registry(vm.readFile("tests/vectors/claims.json"));
    }

    function _file() internal pure override returns (string memory) {
        return "tests/vectors/claim-shows.json";
    }
}

/// @notice A show that claims 64 of a registry's 7 units, with a claim key that was chosen after the show was made.
contract LateKeyTest is OptionsFixture {
    function setUp() public {
        _deployAndSeal(1);
        _registerAll(1);
    }

    /// @dev It fails only if the show is accepted. `script/remove-checks` requires that it does fail once the fold's
    /// weights no longer hash the conditions' points, which proves that the forgery is real.
    function test_theForgeryIsRefused() public view {
        (bool accepted, bytes memory result) = _tryVerify(_shows()[0]);
        if (!accepted) return;
        revert(string.concat("accepted, with a weight of ", vm.toString(abi.decode(result, (Verified)).weight)));
    }

    function _registryVector() internal view override returns (RegistryVector memory) {
        return Vectors.registry(vm.readFile(_file()));
    }

    function _file() internal pure override returns (string memory) {
        return "tests/vectors/late-key.json";
    }
}
