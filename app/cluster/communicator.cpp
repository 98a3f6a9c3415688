#include "communicator.h"

#include "deadline.h"

#include <mpi.h>

#include <set>
#include <thread>

namespace glassplan {

namespace {

constexpr double secondsToAnswer = 3;

} // namespace

// A message whose bytes MPI is still moving.
struct Communicator::Transfer
{
    bool arrived()
    {
        int done = 0;
        MPI_Test(&request, &done, MPI_STATUS_IGNORE);
        return done != 0;
    }

    RankMessage message;
    MPI_Request request = MPI_REQUEST_NULL;
};

Communicator::Communicator(int &argc, char **&argv)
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
    Transfer &transfer = m_outgoing.emplace_back(Transfer{{m_rank, tag, std::move(content)}});
    MPI_Isend(transfer.message.content.constData(), static_cast<int>(transfer.message.content.size()), MPI_BYTE, rank,
              static_cast<int>(tag), MPI_COMM_WORLD, &transfer.request);
}

std::optional<RankMessage> Communicator::receive()
{
    m_outgoing.remove_if([](Transfer &transfer) { return transfer.arrived(); });
    // Open MPI looks at the network only after a probe has failed, so one failure means nothing.
    for (int failures = 0; failures < 2;) {
        int found = 0;
        MPI_Message matched = MPI_MESSAGE_NULL;
        MPI_Status status;
        MPI_Improbe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &matched, &status);
        failures += found == 0;
        if (found == 0)
            continue;
        int size = 0;
        MPI_Get_count(&status, MPI_BYTE, &size);
        Transfer &transfer = m_incoming.emplace_back(
            Transfer{{status.MPI_SOURCE, static_cast<Tag>(status.MPI_TAG), QByteArray(size, 0)}});
        MPI_Imrecv(transfer.message.content.data(), size, MPI_BYTE, &matched, &transfer.request);
    }
    std::set<int> stillSending;
    for (auto transfer = m_incoming.begin(); transfer != m_incoming.end(); ++transfer) {
        if (!stillSending.contains(transfer->message.sender) && transfer->arrived()) {
            RankMessage message = std::move(transfer->message);
            m_incoming.erase(transfer);
            m_bytesReceived += message.content.size();
            return message;
        }
        stillSending.insert(transfer->message.sender);
    }
    return std::nullopt;
}

std::optional<RankMessage> Communicator::await()
{
    std::optional<RankMessage> message = receive();
    if (!message)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    return message;
}

bool Communicator::shutDownAll()
{
    for (int rank = 1; rank < m_ranks; ++rank)
        send(rank, Tag::Shutdown);
    const Deadline deadline(secondsToAnswer, {});
    for (int present = m_ranks - 1; present > 0;) {
        const std::optional<RankMessage> message = await();
        if (!message && deadline.passed())
            return false;
        present -= message && message->tag == Tag::Shutdown;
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
    for (std::optional<RankMessage> message; !message || message->tag != Tag::Shutdown;)
        message = await();
    close();
}

void Communicator::close()
{
    while (!m_outgoing.empty())
        await();
    MPI_Finalize();
}

void Communicator::abort(int status)
{
    MPI_Abort(MPI_COMM_WORLD, status);
    std::_Exit(status);
}

} // namespace glassplan
