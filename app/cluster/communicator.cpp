#include "communicator.h"

#include "deadline.h"

#include <mpi.h>

#include <list>
#include <set>
#include <thread>

namespace glassplan {

namespace {

constexpr double secondsToAnswer = 3;

// A message whose bytes MPI is still moving.
struct Transfer
{
    bool arrived()
    {
        int done = 0;
        MPI_Test(&request, &done, MPI_STATUS_IGNORE);
        return done != 0;
    }

    Envelope envelope;
    MPI_Request request = MPI_REQUEST_NULL;
};

} // namespace

struct Communicator::Transit
{
    std::list<Transfer> outgoing;
    std::list<Transfer> incoming;
};

Communicator::Communicator(int &argc, char **&argv)
    : m_transit(std::make_unique<Transit>())
{
    int provided = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &m_rank);
    MPI_Comm_size(MPI_COMM_WORLD, &m_ranks);
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    int neighbours = 1;
    MPI_Comm_size(machine, &neighbours);
    MPI_Comm_free(&machine);
    m_cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()) / neighbours);
}

Communicator::~Communicator() = default;

void Communicator::send(int rank, Tag tag, QByteArray content)
{
    m_bytesSent += content.size();
    Transfer &transfer = m_transit->outgoing.emplace_back(Transfer{{m_rank, tag, std::move(content)}});
    MPI_Isend(transfer.envelope.content.constData(), static_cast<int>(transfer.envelope.content.size()), MPI_BYTE, rank,
              static_cast<int>(tag), MPI_COMM_WORLD, &transfer.request);
}

std::optional<Envelope> Communicator::receive()
{
    m_transit->outgoing.remove_if([](Transfer &transfer) { return transfer.arrived(); });
    std::list<Transfer> &incoming = m_transit->incoming;
    // Open MPI looks at the network only after a probe has failed, so one failure means nothing.
    for (int failures = 0; failures < 2;) {
        int found = 0;
        MPI_Message message = MPI_MESSAGE_NULL;
        MPI_Status status;
        MPI_Improbe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &message, &status);
        failures += found == 0;
        if (found == 0)
            continue;
        int size = 0;
        MPI_Get_count(&status, MPI_BYTE, &size);
        Transfer &transfer = incoming.emplace_back(
            Transfer{{status.MPI_SOURCE, static_cast<Tag>(status.MPI_TAG), QByteArray(size, 0)}});
        MPI_Imrecv(transfer.envelope.content.data(), size, MPI_BYTE, &message, &transfer.request);
    }
    std::set<int> stillSending;
    for (auto transfer = incoming.begin(); transfer != incoming.end(); ++transfer) {
        if (!stillSending.contains(transfer->envelope.sender) && transfer->arrived()) {
            Envelope envelope = std::move(transfer->envelope);
            incoming.erase(transfer);
            m_bytesReceived += envelope.content.size();
            return envelope;
        }
        stillSending.insert(transfer->envelope.sender);
    }
    return std::nullopt;
}

std::optional<Envelope> Communicator::await()
{
    std::optional<Envelope> envelope = receive();
    if (!envelope)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    return envelope;
}

bool Communicator::shutDownAll()
{
    for (int rank = 1; rank < m_ranks; ++rank)
        send(rank, Tag::Shutdown);
    const Deadline patience(secondsToAnswer, {});
    for (int present = m_ranks - 1; present > 0;) {
        const std::optional<Envelope> envelope = await();
        if (!envelope && patience.passed())
            return false;
        present -= envelope && envelope->tag == Tag::Shutdown;
    }
    for (int rank = 1; rank < m_ranks; ++rank)
        send(rank, Tag::Shutdown);
    close();
    return true;
}

void Communicator::leave()
{
    send(0, Tag::Shutdown);
    // mpirun can crash or hang if one rank aborts while another is in MPI_Finalize, so that waits until all have
    // answered.
    for (std::optional<Envelope> envelope; !envelope || envelope->tag != Tag::Shutdown;)
        envelope = await();
    close();
}

void Communicator::close()
{
    while (!m_transit->outgoing.empty())
        await();
    MPI_Finalize();
}

void Communicator::abort(int status)
{
    MPI_Abort(MPI_COMM_WORLD, status);
    std::_Exit(status);
}

} // namespace glassplan
