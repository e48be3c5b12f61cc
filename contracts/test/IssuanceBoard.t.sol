// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Vm} from "forge-std/Vm.sol";
import {Claim, IIssuanceBoard, Token} from "../src/interfaces/IIssuanceBoard.sol";
import {IRegistry, IssuerKeys, Schema} from "../src/interfaces/IRegistry.sol";
import {IssuanceBoard} from "../src/issuance/IssuanceBoard.sol";
import {G1} from "../src/libraries/BN254.sol";
import {HashToCurve} from "../src/libraries/HashToCurve.sol";
import {Points} from "../src/libraries/Points.sol";
import {Fixture} from "./utils/Fixture.sol";
import {RegistryVector, Vectors} from "./utils/Vectors.sol";

abstract contract BoardFixture is Fixture {
    struct Exchange {
        string name;
        string refusal;
        uint256[] request;
        uint256[] witness;
        uint16 slot;
        Claim[] claim;
        uint256[] answer;
    }

    IssuanceBoard internal board;

    function _exchanges(string memory file) internal view returns (Exchange[] memory) {
        string memory types = string.concat(
            "Case(string name,string refusal,uint256[] request,uint256[] witness,uint16 slot,Leaf[] claim,uint256[] answer)"
            "Leaf(G1 commitment,bytes32[] path,uint256[] message)",
            Vectors.POINT
        );
        return abi.decode(vm.parseJsonTypeArray(vm.readFile(file), ".exchanges", types), (Exchange[]));
    }

    /// @dev In order, so that each forgery meets a board that has already seen the true request.
    function _runExchanges(string memory file) internal {
        Exchange[] memory cases = _exchanges(file);
        RegistryVector memory vector = _registryVector();
        assertGt(cases.length, 2);
        for (uint256 i; i < cases.length; ++i) {
            Exchange memory exchange = cases[i];
            bytes memory data = abi.encodeCall(
                board.postAnswer,
                (
                    exchange.request,
                    exchange.witness,
                    vector.issuers[exchange.slot].keys,
                    exchange.claim,
                    exchange.answer
                )
            );
            (bool ok, bytes memory result) = address(board).call(data);
            _assertOutcome(ok, result, exchange.refusal, exchange.name);
        }
    }

    function _post(Exchange memory exchange, IssuerKeys memory keys) internal {
        board.postAnswer(exchange.request, exchange.witness, keys, exchange.claim, exchange.answer);
    }
}

contract IssuanceBoardTest is BoardFixture {
    struct Batch {
        Token[] tokens;
        uint256[2] proof;
    }

    struct BatchCase {
        string name;
        string refusal;
        Batch value;
    }

    string private constant FILE = "tests/vectors/issuance.json";

    function setUp() public {
        _deployAndSeal(2);
        board = new IssuanceBoard(registry);
    }

    function test_row6_eachForgedRequestAndAnswerHasItsOwnError() public {
        _runExchanges(FILE);
    }

    function test_aRequestIsCheckedAndPublishedOnce() public {
        Exchange[] memory cases = _exchanges(FILE);
        RegistryVector memory vector = _registryVector();
        vm.recordLogs();
        bytes32 id = board.postRequest(cases[0].request, cases[0].witness);
        for (uint256 i; i < 2; ++i) {
            // Were it checked again, this witness would be refused.
            delete cases[i].witness;
            _post(cases[i], vector.issuers[i].keys);
        }
        Vm.Log[] memory logs = vm.getRecordedLogs();
        assertEq(logs.length, 3);
        assertEq(logs[0].topics[0], IIssuanceBoard.Requested.selector);
        assertEq(logs[0].topics[1], id);
        assertEq(logs[0].data, abi.encode(cases[0].request));
        assertEq(logs[2].topics[1], id);
        assertEq(logs[2].data, abi.encode(cases[1].answer));
    }

    function test_aNewRequestNeedsItsWitness() public {
        Exchange memory exchange = _exchanges(FILE)[0];
        vm.expectRevert(HashToCurve.InvalidHashWitness.selector);
        board.postRequest(exchange.request, _withExtraWord(exchange.witness));
        vm.expectRevert(HashToCurve.InvalidHashWitness.selector);
        board.postRequest(exchange.request, new uint256[](6));
        vm.expectRevert(IIssuanceBoard.WrongMessageCount.selector);
        board.postRequest(_withExtraWord(exchange.request), exchange.witness);
        vm.expectRevert(IIssuanceBoard.WrongMessageCount.selector);
        board.postRequest(new uint256[](0), exchange.witness);
    }

    function test_anAnswerNeedsRegisteredKeysAndAnExactProof() public {
        Exchange memory exchange = _exchanges(FILE)[0];
        IssuerKeys memory keys = _registryVector().issuers[0].keys;
        keys.claim = keys.combined;
        vm.expectRevert(IIssuanceBoard.UnknownKeys.selector);
        _post(exchange, keys);

        keys = _registryVector().issuers[0].keys;
        exchange.answer = _withExtraWord(exchange.answer);
        vm.expectRevert(IIssuanceBoard.InvalidAnswer.selector);
        _post(exchange, keys);
    }

    function test_aRegistryWithoutClaimsTakesNone() public {
        Exchange memory exchange = _exchanges(FILE)[0];
        Claim memory claim = _exchanges("tests/vectors/claims.json")[0].claim[0];
        vm.expectRevert(IIssuanceBoard.UnexpectedClaim.selector);
        board.postClaim(exchange.request, exchange.witness, 0, claim);
    }

    function test_anOpenValueThatIsNotPublicKeepsIssuanceOffChain() public {
        for (uint256 i; i < 2; ++i) {
            Schema memory schema = _registryVector().schema;
            if (i == 0) schema.attributes[0].isPublic = false;
            else schema.claim.name = "private";
            vm.mockCall(address(registry), abi.encodeCall(registry.schema, ()), abi.encode(schema));
            vm.expectRevert(IIssuanceBoard.NotPublic.selector);
            new IssuanceBoard(registry);
        }
    }

    function test_forgedTokensAreRefused() public {
        BatchCase[] memory cases = _batches();
        G1 memory key = _epochKey(2, 0);
        assertGt(cases.length, 2);
        for (uint256 i; i < cases.length; ++i) {
            Batch memory batch = cases[i].value;
            (bool ok, bytes memory result) =
                address(board).call(abi.encodeCall(board.postTokens, (2, 0, key, batch.tokens, batch.proof)));
            _assertOutcome(ok, result, cases[i].refusal, cases[i].name);
        }
    }

    function test_tokensGoWithTheirOwnSealedEpochAndSlot() public {
        Batch memory batch = _batches()[1].value;
        G1 memory key = _epochKey(2, 0);
        G1 memory zero = G1({x: 0, y: 0});
        vm.expectRevert(abi.encodeWithSelector(IIssuanceBoard.NotInEpoch.selector, 1, 2));
        board.postTokens(2, 1, key, batch.tokens, batch.proof);
        vm.expectRevert(abi.encodeWithSelector(IIssuanceBoard.NotInEpoch.selector, 0, 1));
        board.postTokens(1, 0, key, batch.tokens, batch.proof);
        vm.expectRevert(abi.encodeWithSelector(IIssuanceBoard.NotInEpoch.selector, 7, 2));
        board.postTokens(2, 7, zero, batch.tokens, batch.proof);
        vm.expectRevert(IIssuanceBoard.EmptyBatch.selector);
        board.postTokens(2, 0, key, new Token[](0), batch.proof);
        registry.openEpoch();
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochNotSealed.selector, 3));
        board.postTokens(3, 0, key, batch.tokens, batch.proof);

        vm.expectEmit();
        emit IIssuanceBoard.TokenPosted(Points.ref(batch.tokens[0].delta).compress(), 2, 0, batch.tokens[0].token);
        board.postTokens(2, 0, key, batch.tokens, batch.proof);
    }

    /// @dev A copy of `words` with a zero at its end.
    function _withExtraWord(uint256[] memory words) private pure returns (uint256[] memory longer) {
        longer = new uint256[](words.length + 1);
        for (uint256 i; i < words.length; ++i) {
            longer[i] = words[i];
        }
    }

    function _epochKey(uint256 epoch, uint256 slot) private view returns (G1 memory) {
        return _registryVector().epochs[epoch - 1].contributions[slot].key;
    }

    /// @dev Field by field, as Solidity runs out of stack decoding the whole.
    function _batches() private view returns (BatchCase[] memory cases) {
        string memory json = vm.readFile(FILE);
        uint256 count = abi.decode(vm.parseJsonTypeArray(json, ".batches", "Case(string name)"), (bytes32[])).length;
        cases = new BatchCase[](count);
        for (uint256 i; i < cases.length; ++i) {
            string memory path = string.concat(".batches[", vm.toString(i), "].");
            cases[i].name = vm.parseJsonString(json, string.concat(path, "name"));
            cases[i].refusal = vm.parseJsonString(json, string.concat(path, "refusal"));
            string memory types = string.concat("Pair(G1 delta,G1 token)", Vectors.POINT);
            cases[i].value.tokens =
                abi.decode(vm.parseJsonTypeArray(json, string.concat(path, "value.tokens"), types), (Token[]));
            uint256[] memory proof = vm.parseJsonUintArray(json, string.concat(path, "value.proof"));
            cases[i].value.proof = [proof[0], proof[1]];
        }
    }
}

contract IssuanceBoardClaimsTest is BoardFixture {
    string private constant FILE = "tests/vectors/claims.json";

    function setUp() public {
        _deployAndSeal(1);
        board = new IssuanceBoard(registry);
    }

    function test_oneTagIsSignedWithOneClaim() public {
        _runExchanges(FILE);
    }

    function test_aClaimIsPublishedForItsOwnSlotAlone() public {
        Exchange memory exchange = _exchanges(FILE)[0];
        vm.expectRevert(IIssuanceBoard.InvalidClaimPath.selector);
        board.postClaim(exchange.request, exchange.witness, 1, exchange.claim[0]);
        vm.expectRevert(IIssuanceBoard.InvalidClaimPath.selector);
        board.postClaim(exchange.request, exchange.witness, 4096, exchange.claim[0]);

        Claim memory open =
            Claim({commitment: exchange.claim[0].commitment, path: exchange.claim[0].path, message: new uint256[](2)});
        vm.expectRevert(IIssuanceBoard.WrongMessageForm.selector);
        board.postClaim(exchange.request, exchange.witness, 0, open);

        bytes32 id = board.postRequest(exchange.request, exchange.witness);
        vm.expectEmit();
        emit IIssuanceBoard.ClaimPosted(id, 0, exchange.claim[0]);
        board.postClaim(exchange.request, exchange.witness, 0, exchange.claim[0]);
    }

    function _registryVector() internal view override returns (RegistryVector memory) {
        return Vectors.registry(vm.readFile(FILE));
    }
}
